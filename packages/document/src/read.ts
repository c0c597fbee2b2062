import type * as Y from "yjs";
import { type Design, emptyDesign, shapeIdSchema, type Units, unitsSchema } from "./design.ts";
import { byOrder } from "./layout/order.ts";
import { decodeShape, type ShapeView, toShape } from "./layout/shape.ts";
import { metaOf, readPath, shapesOf } from "./layout/tree.ts";

export function readUnits(doc: Y.Doc): Units {
  return unitsSchema.safeParse(metaOf(doc).get("units")).data ?? emptyDesign().units;
}

/** Undefined if there is nothing under that id, or if no design file could hold the id. */
export function toView(id: string, stored: unknown): ShapeView | undefined {
  return stored !== undefined && shapeIdSchema.safeParse(id).success ? decodeShape(id, stored) : undefined;
}

export function readShape(doc: Y.Doc, id: string): ShapeView | undefined {
  return toView(id, readPath(doc, ["shapes", id]));
}

/** From the bottom shape to the top one. */
export function readShapes(doc: Y.Doc): ShapeView[] {
  return [...shapesOf(doc).keys()].flatMap((id) => readShape(doc, id) ?? []).sort(byOrder);
}

/** Never throws: content that is no valid geometry becomes a shape flagged `unreadable`. */
export function readDesign(doc: Y.Doc): Design {
  return { ...emptyDesign(), units: readUnits(doc), shapes: readShapes(doc).map(toShape) };
}
