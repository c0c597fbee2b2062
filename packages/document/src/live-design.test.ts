import { expect, test } from "vitest";
import * as Y from "yjs";
import {
  addShape,
  Draft,
  deleteShapes,
  LiveDesign,
  movePoints,
  readDesign,
  reorderShapes,
  replaceCurve,
  setAlpha,
  setStyle,
} from "./index.ts";
import { curveOf, exchange, sharing, spline } from "./testing/peers.ts";

const shown = (live, ref) => live.shape(ref.shapeId).curves[0].curve.spec;

test("a drag of thousands of frames shows on a teammate's screen, and is one small undo step", () => {
  const { a, b, ref, ids } = sharing(spline(4));
  const live = new LiveDesign(b.doc);
  const size = Y.encodeStateAsUpdate(a.doc).length;
  let draft = new Draft(a.doc);
  for (let frame = 1; frame <= 2000; frame++) {
    draft = new Draft(a.doc);
    movePoints(draft, ref, { [ids[1]]: [frame, 0] });
    live.preview(a.doc.clientID, JSON.parse(JSON.stringify(draft.writes)));
    expect(shown(live, ref).points[1]).toEqual([frame, 0]);
  }
  expect(curveOf(b)).toEqual(spline(4));
  draft.commit();
  expect(curveOf(a).points[1]).toEqual([2000, 0]);
  expect(Y.encodeStateAsUpdate(a.doc).length - size).toBeLessThan(100);
  a.history.undo();
  expect([curveOf(a), a.history.canUndo]).toEqual([spline(4), false]);
});

test("a preview goes when it ends, and is void once its net is replaced", () => {
  const { a, b, ref } = sharing(spline(4));
  const live = new LiveDesign(b.doc);
  const draft = new Draft(a.doc);
  setAlpha(draft, ref, 5);
  live.preview(1, draft.writes);
  live.preview(1, []);
  expect(shown(live, ref)).toEqual(spline(4));
  live.preview(1, draft.writes);
  replaceCurve(b.doc, ref, spline(5));
  expect(shown(live, ref)).toEqual(spline(5));
  exchange(a, b);
  draft.commit();
  expect(curveOf(a)).toEqual(spline(5));
});

test("an edit reads again only the shape that it touched", () => {
  const { a, ref } = sharing(spline(4));
  const live = new LiveDesign(a.doc);
  const other = addShape(a.doc, { curves: [spline(5)] });
  const [view, order, changed] = [live.shape(other), live.ids, []];
  live.subscribe((changes) => changed.push(...changes.map(({ id }) => id)));
  setAlpha(a.doc, ref, 2);
  expect(changed).toEqual([ref.shapeId]);
  expect(live.shape(other)).toBe(view);
  expect(live.ids).toBe(order);
});

test("a preview cannot write outside its shape", () => {
  const { a, ref } = sharing(spline(4));
  const live = new LiveDesign(a.doc);
  live.preview(7, [{ path: ["shapes", ref.shapeId, "curves", "__proto__", "polluted"], value: 1 }]);
  expect({}.polluted).toBeUndefined();
  expect(shown(live, ref)).toEqual(spline(4));
});

test("the order follows additions, moves and deletions, and a new shape's frames leave it alone", () => {
  const doc = new Y.Doc();
  const live = new LiveDesign(doc);
  for (let step = 0; step < 60; step++) {
    const some = live.ids.filter((_, index) => (index + step) % 5 === 0);
    if (step % 4 === 3) reorderShapes(doc, some, live.ids.filter((id) => !some.includes(id))[step % 7]);
    else if (step % 13 === 12) deleteShapes(doc, some);
    else addShape(doc, { curves: [spline(4)] });
    expect(live.ids).toEqual(readDesign(doc).shapes.map(({ id }) => id));
  }
  const orders = [4, 5].map((count) => {
    const draft = new Draft(doc);
    addShape(draft, { id: "new", curves: [spline(count)] });
    live.preview(1, draft.writes);
    return live.ids;
  });
  expect(orders[0].at(-1)).toBe("new");
  expect(orders[1]).toBe(orders[0]);
});

test("curves that an edit leaves alone keep their identity, and a repeated preview is no change", () => {
  const doc = new Y.Doc();
  const live = new LiveDesign(doc);
  const shapeId = addShape(doc, { curves: [spline(4), spline(5)] });
  const [first, second] = live.shape(shapeId).curves;
  const draft = new Draft(doc);
  setAlpha(draft, { shapeId, curveId: first.id }, 3);
  setStyle(draft, shapeId, { stroke: "teal" });
  live.preview(1, draft.writes);
  const view = live.shape(shapeId);
  expect(view.curves[0].curve.spec.alpha).toBe(3);
  expect(view.curves[1]).toBe(second);
  live.preview(1, structuredClone(draft.writes));
  expect(live.shape(shapeId)).toBe(view);
});
