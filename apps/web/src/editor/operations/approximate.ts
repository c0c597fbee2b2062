import {
  type Curve,
  type CurveSpec,
  deviation,
  fit,
  flatten,
  length,
  type Point,
  toNurbs,
} from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { between, gapBetween, isClosed, sizeOf } from "./polygon.ts";
import { propose } from "./proposal.ts";
import { checkCount, editableCurves } from "./rewrite.ts";

const MOST_CURVES = 200;

/** Points along the curve, on straight stretches too, where a fit would otherwise be free to wander. */
function samplesOf(curve: Curve, tolerance: number): Point[] {
  const coordinates = flatten(curve, tolerance);
  const longest = length(curve) / 300;
  const samples: Point[] = [];
  for (let at = 0; at < coordinates.length; at += curve.dimension) {
    const vertex = [...coordinates.subarray(at, at + curve.dimension)] as Point;
    const last = samples.at(-1) ?? vertex;
    const steps = Math.ceil(gapBetween(last, vertex) / longest);
    for (let step = 1; step < steps; step++) samples.push(between(last, vertex, step / steps));
    samples.push(vertex);
  }
  return samples;
}

/** A cubic spline within the tolerance that has fewer control points, or else the curve itself. */
export function simplify(curve: Curve, tolerance: number): Curve {
  if (sizeOf(curve.spec) === 0) return curve;
  const samples = samplesOf(curve, tolerance / 10);
  // A fit keeps to the samples alone, so the whole curve is measured afterwards.
  for (const share of [0.9, 0.5, 0.2]) {
    const fitted = fit(samples, share * tolerance, { closed: isClosed(curve.spec) });
    if (fitted.spec.points.length >= curve.spec.points.length) break;
    if (deviation(curve, fitted) <= tolerance) return fitted;
  }
  return curve;
}

export function isPlainNurbs(spec: CurveSpec): boolean {
  if (spec.kind !== "ah-spline") return false;
  return Array.isArray(spec.alpha) ? spec.alpha.every((alpha) => alpha === 0) : !spec.alpha;
}

interface Approximation {
  readonly title: string;
  /** The first tolerance to offer, as a share of the size. */
  readonly share: number;
  /** Whether to wait even if the shape stays, since another tolerance may be wanted. */
  readonly alwaysAsk: boolean;
  convert(curve: Curve, tolerance: number): Curve;
}

export const SIMPLIFY: Approximation = { title: "Simplify", share: 5e-3, alwaysAsk: true, convert: simplify };

export const TO_NURBS: Approximation = {
  title: "Convert to plain NURBS",
  share: 1e-4,
  alwaysAsk: false,
  convert: (curve, tolerance) => (isPlainNurbs(curve.spec) ? curve : toNurbs(curve, tolerance)),
};

export function approximateSelected(editor: EditorModel, method: Approximation): void {
  const targets = editableCurves(editor);
  checkCount(targets, MOST_CURVES, "refit at once");
  function offer(value: number, ask: boolean): void {
    const rewrites = targets.map((target) => ({ target, spec: method.convert(target.curve, value).spec }));
    const tolerance = { value, retry: (next: number): void => offer(next, true) };
    propose(editor, { title: method.title, rewrites, tolerance }, ask);
  }
  const size = Math.max(...targets.map(({ curve }) => sizeOf(curve.spec))) || 1;
  offer(Number((method.share * size).toPrecision(1)), method.alwaysAsk);
}
