import * as Y from "yjs";
import { addShape, History, readDesign, readShape } from "../index.ts";

export const zigzag = (count) => Array.from({ length: count }, (_, i) => [i * 10, (i % 2) * 10]);
export const spline = (count, more = {}) => ({
  kind: "ah-spline",
  degree: 3,
  points: zigzag(count),
  ...more,
});

export function createPeer(clientID) {
  const doc = new Y.Doc();
  doc.clientID = clientID;
  return { doc, history: new History(doc) };
}

export function exchange(...peers) {
  const updates = peers.map(({ doc }) => Y.encodeStateAsUpdate(doc));
  for (const { doc } of peers) for (const update of updates) Y.applyUpdate(doc, update);
}

/** Two peers who share one shape that neither of them made, so their histories are empty. */
export function sharing(spec, [first, second] = [1, 2]) {
  const [server, a, b] = [99, first, second].map(createPeer);
  const shapeId = addShape(server.doc, { name: "Cable", curves: [spec] });
  exchange(server, a, b);
  const { id: curveId, pointIds } = readShape(a.doc, shapeId).curves[0];
  return { a, b, ref: { shapeId, curveId }, ids: pointIds };
}

export const curveOf = ({ doc }) => readDesign(doc).shapes[0].curves[0];
