import {
  addShape,
  controlPointsOf,
  convertShape,
  geometryOf,
  mapShapePoints,
  setUnits,
  unitFactor,
} from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { unitsAfter } from "../../files/import/into-editor.ts";
import { inSpace } from "../../space/state.ts";
import { VIEW_COMMANDS } from "../commands/view-commands.ts";
import { boxAround } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { type Example, isSpatial } from "./example.ts";

/**
 * Adds the example at its true size, to the right of whatever is there, as one undo step. A design that is
 * empty, and still in the units that it began with, takes the example's.
 */
export function insertExample(editor: EditorModel, example: Example): void {
  if (editor.state.readOnly) return;
  editor.setTool("select");
  const { design } = editor;
  const units = unitsAfter(editor, example.units);
  const factor = unitFactor(example.units, units);
  const shapes = example.draw();
  const own = boxAround(shapes.flatMap(controlPointsOf));
  const taken = boxAround(design.shapes.flatMap((shape) => controlPointsOf(geometryOf(shape))));
  const beside = taken.minX <= taken.maxX;
  const right = beside ? taken.maxX + factor * ((own.maxX - own.minX) / 8 - own.minX) : 0;
  const up = beside ? (taken.minY + taken.maxY - factor * (own.minY + own.maxY)) / 2 : 0;
  const place = ([x, y, ...depth]: Point): number[] => [x + right, y + up, ...depth];

  let ids: string[] = [];
  editor.apply((draft) => {
    if (units !== design.units) setUnits(draft, units);
    ids = shapes.map((shape) => addShape(draft, mapShapePoints(convertShape(shape, factor), place)));
  });
  editor.select(ids);
  VIEW_COMMANDS.zoomToSelection.run(editor);
  // Beside other work it stays selected, ready to be moved. Alone, it is better seen without its control points.
  if (!beside) editor.select([]);
  if (isSpatial(shapes)) inSpace.write(editor, true);
}
