import { type DesignInput, emptyDesign, movePoints, readShape } from "@tautline/document";
import * as Y from "yjs";

/** Each curve is a shape of its own, with four control points. */
export function designOf(curves: number): DesignInput {
  const shapes = Array.from({ length: curves }, (_, index) => ({
    id: `shape-${index}`,
    name: `Curve ${index}`,
    curves: [
      {
        kind: "ah-bezier" as const,
        alpha: 2,
        points: [0, 1, 2, 3].map((i): [number, number] => [index + 10.1 * i, 50 * Math.sin(index + i)]),
      },
    ],
  }));
  return { ...emptyDesign(), shapes };
}

/** The updates of one client that drags a shape's control points in turn. They are made ahead of the clock. */
export function prepareEdits(state: Uint8Array, shapeIndex: number, count: number): Uint8Array[] {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, state);
  const shapeId = `shape-${shapeIndex}`;
  const curve = readShape(doc, shapeId)?.curves[0];
  if (!curve) throw new Error(`The design has no ${shapeId}.`);
  const updates: Uint8Array[] = [];
  doc.on("update", (update: Uint8Array) => updates.push(update));
  for (let i = 0; i < count; i++) {
    movePoints(doc, { shapeId, curveId: curve.id }, { [curve.pointIds[i % 4]]: [i + 0.1, Math.cos(i)] });
  }
  return updates;
}
