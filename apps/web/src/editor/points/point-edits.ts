import {
  type CurveRef,
  type Draft,
  EditError,
  movePoints,
  type PointRef,
  removePoints,
  updateCurve,
} from "@tautline/document";
import type { CurveSpec, Point } from "@tautline/geometry";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { degreeOf, weightsOf } from "../operations/polygon.ts";
import { swapCurves } from "../operations/regroup.ts";
import { applyRewrites, canEdit, type Rewrite, writeRewrite } from "../operations/rewrite.ts";
import { isCorner, isEnd, withCorners } from "./corners.ts";
import { withoutPoints } from "./recount.ts";

/** Some of one curve's control points. */
export interface PointGroup {
  readonly target: SelectedCurve;
  readonly indices: readonly number[];
}

export function groupPoints({ design }: EditorModel, points: readonly PointRef[]): PointGroup[] {
  const wanted = new Map<string, { ref: CurveRef; ids: Set<string> }>();
  for (const { shapeId, curveId, pointId } of points) {
    const key = `${shapeId} ${curveId}`;
    const entry = wanted.get(key) ?? { ref: { shapeId, curveId }, ids: new Set() };
    wanted.set(key, entry);
    entry.ids.add(pointId);
  }
  return [...wanted.values()].flatMap(({ ref, ids }) => {
    const view = design.shape(ref.shapeId)?.curves.find(({ id }) => id === ref.curveId);
    const indices = view?.pointIds.flatMap((id, index) => (ids.has(id) ? [index] : [])) ?? [];
    return view && indices.length > 0 ? [{ target: { ...view, ...ref }, indices }] : [];
  });
}

function editableGroups(editor: EditorModel, points: readonly PointRef[]): PointGroup[] {
  return groupPoints(editor, points).filter(({ target }) => canEdit(editor, target));
}

/** Whether single points can come and go in the document, and so merge with a teammate's edits. */
export function recountsInPlace(before: CurveSpec, after: CurveSpec): boolean {
  const isUniform = (spec: CurveSpec): boolean => spec.kind === "ah-spline" && !spec.knots;
  return isUniform(before) && isUniform(after) && degreeOf(before) === degreeOf(after);
}

/** With all of their points selected, the curves themselves go. */
export function deleteSelectedPoints(editor: EditorModel): void {
  const groups = editableGroups(editor, editor.state.selectedPoints);
  if (groups.every(({ target, indices }) => indices.length === target.pointIds.length)) {
    swapCurves(editor, new Map(groups.map(({ target }) => [target.curve, []])));
    return;
  }
  const removals = groups.map(({ target, indices }) => {
    const { spec, note } = withoutPoints(target.curve.spec, indices);
    // The point before stays selected, so that another Delete does not take the whole shape.
    const select = [Math.min(Math.max(0, (indices[0] as number) - 1), spec.points.length - 1)];
    return { target, spec, note, select, ids: indices.map((index) => target.pointIds[index] as string) };
  });
  const idsOf = new Map(removals.map(({ target, ids }) => [target, ids]));
  applyRewrites(editor, removals, (draft, rewrite) => {
    const { target, spec } = rewrite;
    if (!recountsInPlace(target.curve.spec, spec)) return writeRewrite(draft, rewrite);
    removePoints(draft, target, idsOf.get(target) ?? []);
    return { shapeId: target.shapeId, curveId: target.curveId };
  });
  for (const note of new Set(removals.map(({ note }) => note))) if (note) editor.notify(note);
}

/** Leaves out the ends of open curves, which are neither corners nor smooth. */
export function innerPoints(groups: readonly PointGroup[]): PointGroup[] {
  return groups
    .map(({ target, indices }) => ({ target, indices: indices.filter((i) => !isEnd(target.curve.spec, i)) }))
    .filter(({ indices }) => indices.length > 0);
}

export function allCorners(groups: readonly PointGroup[]): boolean {
  return groups.every(({ target, indices }) => indices.every((index) => isCorner(target.curve.spec, index)));
}

/** Makes them all corners or, if they are, all smooth. */
export function toggleCorners(editor: EditorModel, points: readonly PointRef[]): void {
  const editable = editableGroups(editor, points);
  if (editable.length === 0) return;
  const groups = innerPoints(editable);
  if (groups.length === 0) throw new EditError("An end of a curve is neither a corner nor smooth.");
  const corner = !allCorners(groups);
  applyRewrites(
    editor,
    groups.map(
      ({ target, indices }): Rewrite => ({ target, ...withCorners(target.curve.spec, indices, corner) }),
    ),
  );
  if (groups.some(({ target }) => target.curve.spec.kind !== "ah-spline")) {
    editor.notify("Only a spline can have a corner, so the curve is now a spline.");
  }
}

export function takesWeights({ kind }: CurveSpec): boolean {
  return kind === "ah-spline" || kind === "ah-bezier";
}

export function setWeights(draft: Draft, groups: readonly PointGroup[], weight: number): void {
  for (const { target, indices } of groups) {
    updateCurve(draft, target, (spec) => {
      const weights = [...(weightsOf(spec) ?? spec.points.map(() => 1))];
      for (const index of indices) weights[index] = weight;
      return { ...spec, weights: weights.every((one) => one === 1) ? undefined : weights } as CurveSpec;
    });
  }
}

/** Moves the points along one axis, so that one at `from` comes to be exactly at `to`. */
export function shiftPoints(
  draft: Draft,
  groups: readonly PointGroup[],
  { axis, from, to }: { axis: number; from: number; to: number },
): void {
  for (const { target, indices } of groups) {
    const moved = indices.map((index) => {
      const point = target.curve.spec.points[index] as Point;
      return [target.pointIds[index], point.with(axis, to + ((point[axis] as number) - from))];
    });
    movePoints(draft, target, Object.fromEntries(moved));
  }
}
