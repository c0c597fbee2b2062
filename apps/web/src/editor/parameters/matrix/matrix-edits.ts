import { type CurveRef, type Draft, setMatrix, updateCurve } from "@tautline/document";
import { matrixParameters, setMatrixParameter } from "@tautline/geometry";
import type { EditorModel } from "../../model/editor-model.ts";
import { attempt } from "../adjusting.ts";
import type { Ghost } from "../ghosts.ts";
import { degreeOf, entryOf, type Matrix, neutralLike, sameMatrix, withDegree } from "./degree.ts";

export interface Entry {
  readonly row: number;
  readonly column: number;
}

/** Goes by the entry's place, since a teammate may change the degree, and so the indices, in mid-drag. */
export function withEntry(matrix: Matrix, { row, column }: Entry, value: number): Matrix {
  const index = matrixParameters(matrix).findIndex((one) => one.row === row && one.column === column);
  return index < 0 ? matrix : setMatrixParameter(matrix, index, value);
}

/** Comes as near the value as a valid matrix can. */
export function setEntry(draft: Draft, curve: CurveRef, entry: Entry, value: number): void {
  updateCurve(draft, curve, (spec) =>
    spec.kind === "quasi-bezier" ? { ...spec, matrix: withEntry(spec.matrix, entry, value) } : spec,
  );
}

export function applyMatrix(editor: EditorModel, curve: CurveRef, matrix: Matrix): void {
  attempt(editor, () => editor.apply((draft) => setMatrix(draft, curve, matrix)));
}

export function changeDegree(editor: EditorModel, curve: CurveRef, matrix: Matrix, degree: number): void {
  attempt(editor, () => {
    const changed = withDegree(matrix, degree);
    applyMatrix(editor, curve, changed);
    if (degree < degreeOf(matrix) && !sameMatrix(withDegree(changed, degreeOf(matrix)), matrix)) {
      editor.notify(`Degree ${degree} cannot hold that shape, so the curve has changed.`);
    }
  });
}

export function entryGhosts(editor: EditorModel, entry: Entry): Ghost[] {
  const spec = editor.activeCurve?.curve.spec;
  if (spec?.kind !== "quasi-bezier") return [];
  const { matrix } = spec;
  const most = entryOf(withEntry(matrix, entry, 1), entry.row, entry.column);
  const neutral = entryOf(neutralLike(matrix), entry.row, entry.column);
  return [0, 0.2, 0.4, 0.6, 0.8, 1].map((part) => ({
    spec: { ...spec, matrix: withEntry(matrix, entry, part * most) },
    side: Math.sign(part * most - neutral),
  }));
}
