import type { Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { placeIn, scaling, sizeOf, translation } from "./placements.ts";
import { pointsSubject, type Subject, subjectOf, transformSelection } from "./subject.ts";

/** 0 is x, and 1 is y. */
export type Axis = 0 | 1;

export function along(axis: Axis, amount: number, other = 0): Vec {
  return axis === 0 ? [amount, other] : [other, amount];
}

function shiftParts(editor: EditorModel, axis: Axis, shiftsOf: (subject: Subject) => number[]): void {
  editor.state.toolState.finish?.();
  const subject = subjectOf(editor);
  if (!subject) return;
  const shifts = shiftsOf(subject);
  editor.apply((draft) =>
    subject.transform(draft, (index) => translation(along(axis, shifts[index] as number))),
  );
}

/** `side` is 0 for the low side, 0.5 for the middle and 1 for the high side. */
export function align(editor: EditorModel, axis: Axis, side: number): void {
  shiftParts(editor, axis, (subject) => {
    const line = placeIn(subject.box(), [side, side])[axis];
    return subject.partBoxes().map((box) => line - placeIn(box, [side, side])[axis]);
  });
}

/** Makes the gaps equal, within the room that the parts take now. */
export function distribute(editor: EditorModel, axis: Axis): void {
  shiftParts(editor, axis, (subject) => {
    const parts = subject
      .partBoxes()
      .map((box, index) => ({ index, low: placeIn(box, [0, 0])[axis], size: sizeOf(box)[axis] }))
      .sort((a, b) => a.low + a.size / 2 - (b.low + b.size / 2));
    const filled = parts.reduce((sum, { size }) => sum + size, 0);
    const gap = (sizeOf(subject.box())[axis] - filled) / (parts.length - 1);
    const shifts = parts.map(() => 0);
    let next = placeIn(subject.box(), [0, 0])[axis];
    for (const { index, low, size } of parts) {
      shifts[index] = next - low;
      next += size + gap;
    }
    return shifts;
  });
}

export function mirror(editor: EditorModel, axis: Axis): void {
  transformSelection(editor, (box) => scaling(placeIn(box), along(axis, -1, 1)));
}

/** The power of ten of the design's unit that is about a pixel on screen, or a few. */
export function fineStep({ state }: EditorModel): number {
  return Number(`1e${Math.ceil(Math.log10(0.5 / state.camera.zoom))}`);
}

/** Moves the selected control points, even a single one, or else the selected shapes. */
export function nudge(editor: EditorModel, offset: Vec): void {
  const { selectedPoints } = editor.state;
  const subject = selectedPoints.length > 0 ? pointsSubject(editor, selectedPoints) : subjectOf(editor);
  editor.apply((draft) => subject?.transform(draft, () => translation(offset)));
}
