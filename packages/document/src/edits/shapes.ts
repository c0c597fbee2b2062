import type { CurveSpec } from "@tautline/geometry";
import { nanoid } from "nanoid";
import { type ShapeInput, type Style, shapeSchema, styleSchema } from "../design.ts";
import { edit, type Target } from "../draft.ts";
import { EditError, parseArgument } from "../errors.ts";
import { nextTopOrder } from "../layout/order.ts";
import { encodeCurves, encodeShape, encodeStyle, placementOf } from "../layout/shape.ts";
import { locateShape } from "./locate.ts";

export function newShapeId(): string {
  return nanoid(12);
}

/** Adds the shape on top and returns its id, which is a new one if the given one is absent or taken. */
export function addShape(target: Target, shape: ShapeInput): string {
  const valid = parseArgument(shapeSchema, shape, "shape");
  return edit(target, (draft) => {
    const id =
      valid.id !== undefined && draft.read(["shapes", valid.id]) === undefined ? valid.id : newShapeId();
    draft.write({ path: ["shapes", id], value: encodeShape(valid, nextTopOrder(draft.doc)) });
    return id;
  });
}

export function deleteShapes(target: Target, ids: readonly string[]): void {
  edit(target, (draft) => {
    for (const id of ids) draft.write({ path: ["shapes", id] });
  });
}

export function renameShape(target: Target, id: string, name: string): void {
  const value = parseArgument(shapeSchema.shape.name.unwrap(), name, "name");
  edit(target, (draft) => {
    locateShape(draft, id);
    draft.write({ path: ["shapes", id, "name"], value });
  });
}

/** Sets the given fields and leaves the others; undefined clears a field. */
export function setStyle(target: Target, id: string, style: Style): void {
  const fields = encodeStyle(parseArgument(styleSchema, style, "style"));
  edit(target, (draft) => {
    locateShape(draft, id);
    for (const [key, value] of Object.entries(fields)) draft.write({ path: ["shapes", id, key], value });
  });
}

/** Replaces all of a shape's curves as a unit, as a split or a join must. */
export function replaceCurves(target: Target, id: string, curves: readonly CurveSpec[]): void {
  const valid = parseArgument(shapeSchema, { curves }, "shape").curves ?? [];
  edit(target, (draft) => {
    const fields = locateShape(draft, id);
    if (fields.surface !== undefined) throw new EditError(`Shape "${id}" is a surface, and holds no curves.`);
    const value = encodeCurves(valid, placementOf(fields));
    draft.write({ path: ["shapes", id, "curves"], value });
  });
}
