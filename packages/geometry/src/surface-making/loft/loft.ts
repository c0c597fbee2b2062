import { createCurve } from "../../curve/create.ts";
import type { Curve } from "../../curve/curve.ts";
import { describeValue, GeometryError } from "../../error.ts";
import { type InterpolateOptions, interpolate } from "../../fit/interpolate.ts";
import { readFlag } from "../../fit/options.ts";
import { distance, scale, sizeOf } from "../../numeric/vector.ts";
import { close } from "../../operations/join.ts";
import { readPositive } from "../../shapes/read.ts";
import type { BasisSpec, CurveSpec, Point } from "../../spec/types.ts";
import { createSurface, SURFACE_LIMITS } from "../../surface/index.ts";
import type { Surface, TensorSpec } from "../../surface/types.ts";
import { inSpace, profileOf, readCurve, samplesOf } from "../space.ts";
import { align } from "./align.ts";
import { onCommonBasis } from "./common-basis.ts";
import { isClosed } from "./seam.ts";

export interface LoftOptions {
  /** How far the surface may miss a curve whose basis cannot agree: by default 1e-4 of the curves' size. */
  tolerance?: number;
  /** Whether it runs on from the last curve back to the first. */
  closed?: boolean;
  /** Whether it runs straight from each curve to the next, as it does anyway between only two. */
  ruled?: boolean;
  /** With `false`, each curve's direction and seam are kept, twist or no twist. */
  align?: boolean;
}

const MOST_CURVES = 100;
const DEFAULT_TOLERANCE = 1e-4;
/** Points nearer than this share of the curves' size coincide. */
const MEETING = 1e-10;
/** A spline through very unequal weights dips below 0 between them. A tauter one dips less, and a ruled one never. */
const ALPHAS_ACROSS = [0, 4, 16, 64, 256, 1000];

/**
 * A surface through the curves in order. They run along u, and stand at `breaks.v`. Across them it is a natural
 * cubic spline. It is exact if their bases agree or can be made to, and otherwise within the tolerance.
 */
export function loft(curves: readonly Curve[], options: LoftOptions = {}): Surface {
  const closed = readFlag("closed", options.closed);
  const given = readSections(curves, closed ? 3 : 2);
  const degree = readFlag("ruled", options.ruled) || given.length === 2 ? 1 : 3;
  const size = sizeOf(given.flatMap((curve) => curve.spec.points));
  const tolerance = readPositive("tolerance", options.tolerance ?? (DEFAULT_TOLERANCE * size || 1));
  const alike = allOpenOrClosed(given, size);
  const aligned = readFlag("align", options.align ?? true) ? align(alike) : alike;
  const parameters = spacing(closed ? [...aligned, aligned[0]] : aligned, size, given.length);
  const sections = onCommonBasis(aligned, tolerance);
  checkCount(sections[0].spec.points.length, sections.length + (degree === 3 && !closed ? 2 : 0));
  const across = { closed, parameters, naturalEnds: true };
  for (const alpha of degree === 3 ? ALPHAS_ACROSS : []) {
    const spec = skin(sections, { ...across, alpha });
    if (keepsWeight(spec, sections)) return createSurface(spec);
  }
  return createSurface(skin(sections, { ...across, degree: 1 }));
}

function readSections(curves: readonly Curve[], least: number): Curve[] {
  if (!Array.isArray(curves) || curves.length < least || curves.length > MOST_CURVES) {
    const rule = `must be an array of ${least} to ${MOST_CURVES} curves`;
    throw new GeometryError("curves", `${rule}, got ${describeValue(curves)}`);
  }
  return Array.from(curves, (curve, i) => {
    const { spec } = readCurve(`curves[${i}]`, curve);
    checkCount(spec.points.length, curves.length);
    return createCurve({ ...spec, points: spec.points.map(inSpace) });
  });
}

function checkCount(along: number, across: number): void {
  const most = Math.min(SURFACE_LIMITS.pointsAlong, Math.floor(SURFACE_LIMITS.points / across));
  if (along <= most) return;
  const rule = `must need at most ${most} control points each, but they need ${along}`;
  throw new GeometryError("curves", `${rule}: use fewer or simpler curves, or a wider tolerance`);
}

/** Loops become closed splines, so that their seams can move. An open curve whose ends meet can be either. */
function allOpenOrClosed(curves: Curve[], size: number): Curve[] {
  const isLoop = (curve: Curve): boolean =>
    isClosed(curve) || distance(curve.point(curve.domain[0]), curve.point(curve.domain[1])) <= MEETING * size;
  const open = curves.findIndex((curve) => !isLoop(curve));
  if (open < 0) return curves.map((curve) => (isClosed(curve) ? curve : close(curve, MEETING * size)));
  const loop = curves.findIndex(isClosed);
  if (loop < 0) return curves;
  const rule = `must be all open or all closed, but curve ${open + 1} is open and curve ${loop + 1} is closed`;
  throw new GeometryError("curves", rule);
}

/** Each curve's v. It advances by the mean distance between neighbours, and by 1 across the widest gap. */
function spacing(curves: readonly Curve[], size: number, count: number): number[] {
  const samples = curves.map((curve) => samplesOf(curve, 32));
  const gaps = samples.slice(1).map((points, k) => {
    const gap = points.reduce((sum, point, i) => sum + distance(point, samples[k][i]), 0) / points.length;
    if (gap > MEETING * size) return gap;
    const pair = `curves ${k + 1} and ${((k + 1) % count) + 1}`;
    throw new GeometryError("curves", `must stand apart, but ${pair} coincide`);
  });
  const widest = Math.max(...gaps);
  const parameters = [0];
  for (const gap of gaps) parameters.push(parameters[parameters.length - 1] + gap / widest);
  return parameters;
}

/** Runs a spline through each set of matching control points. */
function skin(sections: readonly Curve[], across: InterpolateOptions): TensorSpec {
  const through = (points: Point[]): CurveSpec => interpolate(points, across).spec;
  const weights = sections.map(balancedWeights);
  const shared = weights.every((own) =>
    own.every((weight, i) => Math.abs(weight / weights[0][i] - 1) < 1e-14),
  );
  const { basis, points } = profileOf(sections[0]);
  const lines = points.map((_, i) =>
    through(sections.map(({ spec }, k) => scale(spec.points[i], shared ? 1 : weights[k][i]))),
  );
  const { points: _, ...v } = lines[0];
  if (shared) return { kind: "tensor", u: basis, v, points: lines.map((line) => line.points) };
  const net = points.map((_, i) =>
    through(weights.map((own) => [own[i], 0])).points.map(([weight]) => weight),
  );
  const { weights: _own, ...u } = basis as BasisSpec & { weights?: number[] };
  const projected = lines.map((line, i) => line.points.map((point, j) => scale(point, 1 / net[i][j])));
  return { kind: "tensor", u, v, points: projected, weights: net };
}

/** Whether no weight falls far below those that it lies between, which would throw its point far out. */
function keepsWeight({ weights = [] }: TensorSpec, sections: readonly Curve[]): boolean {
  const given = sections.map(balancedWeights);
  return weights.every((row, i) => Math.min(...row) >= Math.min(...given.map((own) => own[i])) / 4);
}

/** Scaling all of a curve's weights alike does not change it, so each curve's greatest is made 1. */
function balancedWeights({ spec }: Curve): number[] {
  const weights = ("weights" in spec && spec.weights) || spec.points.map(() => 1);
  const greatest = Math.max(...weights);
  return weights.map((weight) => weight / greatest);
}
