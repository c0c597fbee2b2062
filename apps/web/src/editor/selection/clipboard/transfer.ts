import {
  addShape,
  controlPointsOf,
  type DesignInput,
  deleteShapes,
  EditError,
  emptyDesign,
  hasGeometry,
  LIMITS,
  type ShapeInput,
  unitFactor,
} from "@tautline/document";
import { importIntoEditor } from "../../../files/import/into-editor.ts";
import { scaledShape } from "../../../files/import/placing.ts";
import { boxAround, boxesMeet } from "../../model/box.ts";
import { visibleBox } from "../../model/camera.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { copiesOf, placedShape } from "../copies.ts";
import { placeIn, translation } from "../placements.ts";
import { editableShapes } from "../subject.ts";
import { pastedDesign, pastedFile } from "./pasted-text.ts";

const DUPLICATE_PIXELS = 16;

/** The selected shapes as a design file's text. */
export function selectionText(editor: EditorModel): string {
  const shapes = copiesOf(editor.selectedShapes);
  if (shapes.length === 0) throw new EditError("A shape that cannot be read cannot be copied.");
  return JSON.stringify({ ...emptyDesign(), units: editor.design.units, shapes } satisfies DesignInput);
}

/** Leaves locked shapes, and says so. */
export function deleteUnlocked(editor: EditorModel, ids: readonly string[]): void {
  const free = ids.filter((id) => !editor.design.shape(id)?.locked);
  editor.apply((draft) => deleteShapes(draft, free));
  if (free.length < ids.length) editor.notify("A locked shape stays. Unlock it to delete it.");
}

export function checkRoomFor(editor: EditorModel, count: number): void {
  if (editor.design.ids.length + count > LIMITS.shapes) {
    throw new EditError(`A design holds at most ${LIMITS.shapes.toLocaleString("en-GB")} shapes.`);
  }
}

function addAndSelect(editor: EditorModel, shapes: readonly ShapeInput[]): void {
  checkRoomFor(editor, shapes.length);
  let ids: string[] = [];
  editor.apply((draft) => {
    ids = shapes.map((shape) => addShape(draft, { ...shape, id: undefined }));
  });
  editor.setTool("select");
  editor.select(ids.filter((_, index) => !shapes[index]?.hidden));
}

export function duplicate(editor: EditorModel): void {
  editor.state.toolState.finish?.();
  const offset = Number((DUPLICATE_PIXELS / editor.state.camera.zoom).toPrecision(1));
  const map = translation([offset, -offset]);
  addAndSelect(
    editor,
    copiesOf(editableShapes(editor)).map((shape) => placedShape(shape, map)),
  );
}

/** Pastes at the true size, and in place unless that is out of sight: then in the middle of the view. */
export function pasteText(editor: EditorModel, text: string): void {
  const { units } = editor.design;
  const design = pastedDesign(text);
  if (!design) {
    importIntoEditor(editor, [pastedFile(text)]);
    return;
  }
  const shapes = design.shapes
    .filter(hasGeometry)
    .map((shape) => scaledShape(shape, unitFactor(design.units, units)));
  if (shapes.length === 0) throw new EditError("The design on the clipboard holds no shapes.");
  const { camera } = editor.state;
  const box = boxAround(shapes.flatMap(controlPointsOf));
  const [x, y] = placeIn(box);
  const map = translation(boxesMeet(box, visibleBox(camera)) ? [0, 0] : [camera.x - x, camera.y - y]);
  addAndSelect(
    editor,
    shapes.map((shape) => placedShape(shape, map)),
  );
}
