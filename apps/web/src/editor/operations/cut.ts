import { EditError, type ShapeView } from "@tautline/document";
import {
  bezierPieces,
  type Curve,
  type CurveSpec,
  intersections,
  open,
  selfIntersections,
  subcurve,
} from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { inPlane } from "../model/in-plane.ts";
import { isEditable } from "../selection/subject.ts";
import { isClosed } from "./polygon.ts";
import { divideShapes } from "./regroup.ts";
import { checkCount, editableCurves } from "./rewrite.ts";

/** Cuts nearer than this share of the domain count as one. */
const SAME_CUT = 1e-8;
const MOST_CURVES = 100;

/** The parts between the cuts, or nothing if there is no cut to make. One cut opens a closed curve. */
export function cutCurve(curve: Curve, parameters: readonly number[]): Curve[] | undefined {
  const sorted = parameters.toSorted((a, b) => a - b);
  if (sorted.length === 0) return undefined;
  const closed = isClosed(curve.spec);
  const whole = closed ? open(curve, sorted[0]) : curve;
  const [start, end] = whole.domain;
  const least = SAME_CUT * (end - start);
  const cuts = [start];
  for (const u of sorted) if (u - (cuts.at(-1) as number) > least && end - u > least) cuts.push(u);
  if (cuts.length === 1) return closed ? [whole] : undefined;
  return cuts.map((from, index) => subcurve(whole, from, cuts[index + 1] ?? end));
}

/** Each curve's first part stays in its shape, and the others become shapes. False if nothing was cut. */
export function cutShapes(
  editor: EditorModel,
  shapes: readonly ShapeView[],
  partsOf: (curve: Curve) => Curve[] | undefined,
): boolean {
  const divisions = shapes.filter(isEditable).flatMap((shape) => {
    const parts = shape.curves.map(({ curve }) => partsOf(curve)?.map(({ spec }) => spec));
    if (parts.every((specs) => !specs)) return [];
    const kept = shape.curves.map(({ curve }, index): CurveSpec => parts[index]?.[0] ?? curve.spec);
    return [{ shape, kept, parted: parts.flatMap((specs) => specs?.slice(1) ?? []) }];
  });
  if (divisions.length > 0) divideShapes(editor, divisions);
  return divisions.length > 0;
}

/** Locked curves cut the others, and stay whole. */
export function splitAtIntersections(editor: EditorModel): void {
  const curves = editor.selectedCurves.map(({ curve }) => ({
    curve,
    flat: inPlane(curve),
    cuts: [] as number[],
  }));
  checkCount(curves, MOST_CURVES, "split at their intersections");
  for (const [index, first] of curves.entries()) {
    for (const second of curves.slice(index)) {
      const found = first === second ? selfIntersections(first.flat) : intersections(first.flat, second.flat);
      for (const { u, v } of found.flatMap((one) => (one.overlapEnd ? [one, one.overlapEnd] : [one]))) {
        first.cuts.push(u);
        second.cuts.push(v);
      }
    }
  }
  const cutsOf = new Map(curves.map(({ curve, cuts }) => [curve, cuts]));
  if (!cutShapes(editor, editor.selectedShapes, (curve) => cutCurve(curve, cutsOf.get(curve) ?? []))) {
    throw new EditError("The selected curves do not cross.");
  }
}

export function breakIntoPieces(editor: EditorModel): void {
  const splines = new Set(
    editableCurves(editor).flatMap(({ curve }) => (curve.spec.kind === "ah-spline" ? [curve] : [])),
  );
  cutShapes(editor, editor.selectedShapes, (curve) => (splines.has(curve) ? bezierPieces(curve) : undefined));
}
