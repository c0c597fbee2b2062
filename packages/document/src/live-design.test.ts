import { expect, test } from "vitest";
import * as Y from "yjs";
import { addShape, Draft, LiveDesign, movePoints, replaceCurve, setAlpha } from "./index.ts";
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
