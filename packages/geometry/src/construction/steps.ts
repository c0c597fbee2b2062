import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { placesOf } from "../kinds/ah-spline/insertion.ts";
import { rebase } from "../kinds/ah-spline/rebase.ts";
import { multiplicityAt, type Spline, toStretch } from "../kinds/ah-spline/stretch.ts";
import { elevationRatios } from "../kinds/hyperbolic-bezier/elevation.ts";
import { cutRows, mixRows, project, type Row } from "../kinds/net.ts";
import { elevate } from "../operations/elevate.ts";
import { readParameter, unpack } from "../operations/net.ts";
import type { Point } from "../spec/types.ts";

/** Polygons to draw in order, each made from the one before. */
export interface Construction {
  rounds: Point[][];
}

export interface ConstructionOptions {
  /** For `hyperbolic-bezier`: every corner cut (the default), or each two as one step within triangles. */
  form?: "two-cut" | "triangle";
}

/**
 * The corner cutting that finds the point at `u`: first the control points that act there, last the point alone.
 * A quasi-Bézier curve's second round is its matrix times its points.
 */
export function evaluationSteps(curve: Curve, u: number, options: ConstructionOptions = {}): Construction {
  const at = readParameter(curve, "u", u);
  const triangles = wantsTriangles(options);
  const { spec } = curve;
  if (spec.kind === "hyperbolic-bezier") {
    const alpha = spec.alpha ?? 0;
    const f = alpha < Number.EPSILON ? at : Math.expm1(-alpha * at) / Math.expm1(-alpha);
    const rounds = alternatingRounds(spec.points, [f, f * Math.exp(alpha * (at - 1))]);
    return toConstruction(rounds.filter((_, i) => !triangles || i % 2 === 0));
  }
  if (spec.kind === "quasi-bezier") {
    return toConstruction([spec.points, ...alternatingRounds(bezierPolygon(curve), [at, at])]);
  }
  const { kind, net } = unpack(curve);
  const rounds = insertionRounds(kind.toSpline(net) as Spline, at);
  return toConstruction(net.rational ? rounds.map((rows) => rows.map(project)) : rounds);
}

/**
 * From the control polygon to the elevated one. A quasi-Bézier curve keeps its points, so its rounds go on to the
 * Bézier polygons before and after. A spline of several pieces gives those two polygons with no cuts between.
 */
export function elevationSteps(curve: Curve, options: ConstructionOptions = {}): Construction {
  const triangles = wantsTriangles(options);
  const { spec } = curve;
  const raised = elevate(curve);
  if (spec.kind === "quasi-bezier")
    return toConstruction([spec.points, bezierPolygon(curve), bezierPolygon(raised)]);
  if (spec.kind !== "hyperbolic-bezier" || triangles)
    return toConstruction([spec.points, raised.spec.points]);
  const [ratios] = elevationRatios(spec.points.length - 1, spec.alpha ?? 0);
  const firstCut = cutRows(
    spec.points,
    ratios,
    ratios.map((ratio) => 1 - ratio),
  );
  return toConstruction([spec.points, firstCut, raised.spec.points]);
}

function wantsTriangles({ form = "two-cut" }: ConstructionOptions): boolean {
  if (form === "two-cut" || form === "triangle") return form === "triangle";
  throw new GeometryError("form", `must be two-cut or triangle, got ${describeValue(form)}`);
}

function toConstruction(rounds: readonly (readonly Row[])[]): Construction {
  return { rounds: rounds.map((rows) => rows.map((row) => [...row] as Point)) };
}

function bezierPolygon(curve: Curve): readonly Row[] {
  const { kind, net } = unpack(curve);
  return (kind.toSpline(net) as Spline).rows;
}

function alternatingRounds(points: readonly Row[], ratios: [number, number]): (readonly Row[])[] {
  const rounds = [points];
  for (let r = 0; r < points.length - 1; r++) {
    const [rows, ratio] = [rounds[r], ratios[r % 2]];
    rounds.push(rows.slice(1).map((row, i) => mixRows([rows[i], row], [1 - ratio, ratio])));
  }
  return rounds;
}

/** Round `r` holds the points that the `r`th insertion of `u` makes. */
function insertionRounds(spline: Spline, u: number): (readonly Row[])[] {
  const stretch = toStretch(spline);
  const { degree, intervals } = stretch;
  const [{ index }] = placesOf(stretch, [u]);
  const atStart = u === intervals[index].start ? multiplicityAt(intervals, index) : 0;
  const atEnd = u === intervals[index].end ? multiplicityAt(intervals, index + 1) : 0;
  const rows = stretch.rows.slice(index - degree, index + 1);
  const around = { degree, intervals: intervals.slice(index - degree, index + degree + 1), rows };
  const rounds = [rows];
  for (let r = 1; r <= degree; r++) {
    const cutsOf = (i: number): number[] => (i === degree ? new Array<number>(r).fill(u) : []);
    const inserted = r + atStart + atEnd <= degree ? rebase(around, cutsOf, 0).rows : [];
    const before = rounds[r - 1];
    // Where `u` is a knot already, some cuts fall on an end of their edge.
    rounds.push(
      before.slice(1).map((next, k) => {
        if (k < atEnd) return next;
        return r + k > degree - atStart ? before[k] : inserted[r + k];
      }),
    );
  }
  return rounds;
}
