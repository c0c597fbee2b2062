import {
  type CurveRef,
  type CurveView,
  Draft,
  EditError,
  replaceCurve,
  type ShapeView,
  updateCurve,
} from "@tautline/document";
import type { Curve, CurveSpec } from "@tautline/geometry";
import { runCommand } from "../commands/command.ts";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { isEditable } from "../selection/subject.ts";

/** How many selected shapes a command looks at to decide whether it can run. */
const GLANCE = 200;

export function canEdit(editor: EditorModel, { shapeId }: CurveRef): boolean {
  return !editor.state.readOnly && isEditable(editor.design.shape(shapeId));
}

export function editableCurves(editor: EditorModel): SelectedCurve[] {
  return editor.selectedCurves.filter(({ shapeId }) => isEditable(editor.design.shape(shapeId)));
}

export function someShape({ state, design }: EditorModel, test: (shape: ShapeView) => boolean): boolean {
  return state.selection.slice(0, GLANCE).some((id) => {
    const shape = design.shape(id);
    return isEditable(shape) && test(shape);
  });
}

export function someCurve(editor: EditorModel, test: (spec: CurveSpec) => boolean = () => true): boolean {
  return someShape(editor, ({ curves }) => curves.some(({ curve }) => test(curve.spec)));
}

export function checkCount(curves: readonly unknown[], most: number, action: string): void {
  if (curves.length > most) throw new EditError(`Select at most ${most} curves to ${action}.`);
}

/** Makes an edit from a control or a tool as a command would: a refusal becomes a message. */
export function attempt(editor: EditorModel, run: () => void): void {
  runCommand({ label: "Edit the curve", group: "Curve", edits: true, run }, editor);
}

/** The curve as the document holds it, under any preview, if it can still be edited. */
export function storedCurve(editor: EditorModel, { shapeId, curveId }: CurveRef): CurveView | undefined {
  const shape = new Draft(editor.doc).shape(shapeId);
  return isEditable(shape) ? shape.curves.find(({ id }) => id === curveId) : undefined;
}

export interface Rewrite {
  readonly target: SelectedCurve;
  readonly spec: CurveSpec;
  /** The indices of the control points to select afterwards. */
  readonly select?: readonly number[];
}

/** With its points in place a curve merges with a teammate's drag; new points replace the net as a unit. */
export function writeRewrite(draft: Draft, { target, spec }: Rewrite): CurveRef {
  const { points } = target.curve.spec;
  const inPlace =
    points.length === spec.points.length &&
    points.every((point, index) => point.every((value, axis) => value === spec.points[index]?.[axis]));
  return inPlace ? updateCurve(draft, target, () => spec) : replaceCurve(draft, target, spec);
}

/** One undo step, after which the same shapes are selected and the same curve is active. */
export function applyRewrites(editor: EditorModel, rewrites: readonly Rewrite[], write = writeRewrite): void {
  const active = editor.activeCurve?.curveId;
  let refs: CurveRef[] = [];
  editor.apply((draft) => {
    refs = rewrites.map((rewrite) => write(draft, rewrite));
  });
  const points = refs.flatMap((ref, index) => {
    const ids = editor.design.shape(ref.shapeId)?.curves.find(({ id }) => id === ref.curveId)?.pointIds;
    return (rewrites[index]?.select ?? []).flatMap((at) => (ids?.[at] ? [{ ...ref, pointId: ids[at] }] : []));
  });
  editor.select(editor.state.selection, points);
  const successor = refs[rewrites.findIndex(({ target }) => target.curveId === active)];
  if (successor && points.length === 0) editor.set({ activeCurveId: successor.curveId });
}

/** Changes each selected curve for which `change` gives a result. */
export function rewriteSelected(editor: EditorModel, change: (curve: Curve) => Curve | undefined): void {
  const rewrites = editableCurves(editor).flatMap((target) => {
    const changed = change(target.curve);
    return changed ? [{ target, spec: changed.spec }] : [];
  });
  applyRewrites(editor, rewrites);
}
