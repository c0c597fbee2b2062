import { addShape, type DesignInput, emptyDesign, readDesign, type ShapeInput } from "@tautline/document";
import * as Y from "yjs";

function arch(name: string): ShapeInput {
  return {
    name,
    curves: [
      {
        kind: "ah-bezier",
        points: [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
      },
    ],
  };
}

export function designOf(...names: string[]): DesignInput {
  return { ...emptyDesign(), shapes: names.map(arch) };
}

/** Adds a shape, and returns its id. */
export function draw(doc: Y.Doc, name: string): string {
  return addShape(doc, arch(name));
}

/** The names of a document's shapes, sorted. */
export function namesIn(doc: Y.Doc): string[] {
  return readDesign(doc)
    .shapes.map((shape) => shape.name)
    .sort();
}

/** The update that an edit makes. */
export function updateOf(doc: Y.Doc, change: (doc: Y.Doc) => unknown): Uint8Array {
  const updates: Uint8Array[] = [];
  const collect = (update: Uint8Array): void => void updates.push(update);
  doc.on("update", collect);
  change(doc);
  doc.off("update", collect);
  return Y.mergeUpdates(updates);
}

/** An update, from a client of its own, that adds one shape. */
export function drawing(name: string): Uint8Array {
  return updateOf(new Y.Doc(), (doc) => draw(doc, name));
}
