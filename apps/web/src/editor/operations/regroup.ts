import {
  addShape,
  deleteShapes,
  EditError,
  LIMITS,
  reorderShapes,
  replaceCurves,
  type ShapeView,
} from "@tautline/document";
import type { Curve, CurveSpec } from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { isEditable } from "../selection/subject.ts";

const MOST = { divided: 200, made: 5000 } as const;

export interface Division {
  readonly shape: ShapeView;
  /** The curves that the shape has afterwards. */
  readonly kept: readonly CurveSpec[];
  /** Each becomes a shape of its own. */
  readonly parted: readonly CurveSpec[];
}

/** New shapes stand just above the one that they come from, with its style and its name, numbered. */
export function divideShapes(editor: EditorModel, divisions: readonly Division[]): void {
  if (divisions.length > MOST.divided) throw new EditError(`Divide at most ${MOST.divided} shapes at once.`);
  const count = divisions.reduce((sum, { parted }) => sum + parted.length, 0);
  if (count > MOST.made) throw new EditError(`That would make ${count} shapes; the most is ${MOST.made}.`);
  const { ids } = editor.design;
  const selection: string[] = [];
  editor.apply((draft) => {
    for (const { shape, kept, parted } of divisions) {
      replaceCurves(draft, shape.id, kept);
      const stem = [...shape.name].slice(0, LIMITS.nameLength / 2 - 10).join("");
      const added = parted.map((spec, index) =>
        addShape(draft, { name: stem && `${stem} (${index + 2})`, style: shape.style, curves: [spec] }),
      );
      if (added.length > 0) reorderShapes(draft, added, ids[ids.indexOf(shape.id) + 1]);
      selection.push(shape.id, ...added);
    }
  });
  editor.select(selection);
}

/** Puts other curves, or none, in place of some in the selected shapes. A shape that is left empty goes. */
export function swapCurves(editor: EditorModel, swaps: ReadonlyMap<Curve, readonly CurveSpec[]>): void {
  const shapes = editor.selectedShapes.filter(({ curves }) => curves.some(({ curve }) => swaps.has(curve)));
  editor.apply((draft) => {
    for (const { id, curves } of shapes) {
      const left = curves.flatMap(({ curve }) => swaps.get(curve) ?? [curve.spec]);
      if (left.length > 0) replaceCurves(draft, id, left);
      else deleteShapes(draft, [id]);
    }
  });
}

function specsOf({ curves }: ShapeView): CurveSpec[] {
  return curves.map(({ curve }) => curve.spec);
}

export function breakApart(editor: EditorModel): void {
  const shapes = editor.selectedShapes.filter((shape) => isEditable(shape) && shape.curves.length > 1);
  divideShapes(
    editor,
    shapes.map((shape) => ({ shape, kept: specsOf(shape).slice(0, 1), parted: specsOf(shape).slice(1) })),
  );
}

/** The shape that was selected first takes the others' curves. Surfaces stay as they are. */
export function combineShapes(editor: EditorModel): void {
  const [first, ...others] = editor.selectedShapes.filter((shape) => isEditable(shape) && !shape.surface);
  if (!first || others.length === 0)
    throw new EditError("Select two or more unlocked shapes of curves to combine.");
  editor.apply((draft) => {
    replaceCurves(draft, first.id, [first, ...others].flatMap(specsOf));
    deleteShapes(
      draft,
      others.map(({ id }) => id),
    );
  });
  editor.select([first.id]);
}
