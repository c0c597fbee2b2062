import { addShape, newShapeId } from "@tautline/document";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { copiesOf, placedShape } from "../../selection/copies.ts";
import { translation } from "../../selection/placements.ts";
import { editableShapes, pointsSubject, type Subject, shapesSubject } from "../../selection/subject.ts";
import { snapMove } from "../../snapping/snap.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import { gestureOn } from "./gesture.ts";

const SHAPE_ANCHORS = 12;

/** The control points nearest to where the subject was grabbed, by which it snaps. */
function anchorsOf(subject: Subject, grabbed: Vec, count: number): Vec[] {
  return subject
    .controlPoints()
    .sort((a, b) => distance(a, grabbed) - distance(b, grabbed))
    .slice(0, count)
    .map(([x, y]) => [x, y]);
}

function cursorFor({ state }: EditorModel): string {
  return state.readOnly ? "not-allowed" : "move";
}

export function draggingPoints(editor: EditorModel, start: PointerInput): ToolState {
  const subject = pointsSubject(editor, editor.state.selectedPoints);
  const anchors = anchorsOf(subject, start.point, 1);
  const { show, common } = gestureOn(editor, subject);
  return {
    ...common,
    cursor: cursorFor(editor),
    move(input) {
      if (editor.state.readOnly) return;
      const { from, to } = snapMove(editor, start.point, input, anchors, subject);
      const map = translation([to[0] - from[0], to[1] - from[1]]);
      // The grabbed point is put in its place, since adding an offset could miss a snap by rounding.
      const grabbed = subject.controlPoints().findIndex((point) => distance(point, from) === 0);
      show((draft) => subject.transform(draft, (index) => (index === grabbed ? [0, 0, 0, 0, ...to] : map)));
    },
  };
}

/** While Alt is held, the shapes stay and copies move. */
export function draggingShapes(editor: EditorModel, start: PointerInput): ToolState {
  const { selection } = editor.state;
  const shapes = editableShapes(editor);
  const subject = shapesSubject(editor, shapes);
  const anchors = anchorsOf(subject, start.point, SHAPE_ANCHORS);
  const copies = copiesOf(shapes).map((shape) => ({ ...shape, id: newShapeId() }));
  const copyIds = copies.map(({ id }) => id);
  const both = { ignoreShapes: [...selection, ...copyIds] };
  const { showMapped, common } = gestureOn(editor, subject);
  let copying = false;
  function selectPresent(): void {
    const made = copyIds.filter((id) => editor.design.shape(id));
    editor.select(made.length > 0 ? made : selection.filter((id) => editor.design.shape(id)));
  }
  function finish(): void {
    common.finish();
    if (copying) selectPresent();
  }
  return {
    ...common,
    get cursor() {
      return copying ? "copy" : cursorFor(editor);
    },
    move(input) {
      if (editor.state.readOnly) return;
      // The originals are targets only once they are back in their place.
      const ignored = copying && input.alt ? { ignoreShapes: copyIds } : both;
      const { from, to } = snapMove(editor, start.point, input, anchors, ignored);
      const map = translation([to[0] - from[0], to[1] - from[1]]);
      const shown = showMapped(map, (draft) => {
        if (input.alt) for (const copy of copies) addShape(draft, placedShape(copy, map));
        else subject.transform(draft, () => map);
      });
      if (!shown || copying === input.alt) return;
      copying = input.alt;
      selectPresent();
    },
    up: finish,
    finish,
    cancel() {
      common.cancel();
      selectPresent();
    },
  };
}
