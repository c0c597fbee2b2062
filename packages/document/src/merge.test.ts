import { describe, expect, test } from "vitest";
import {
  addPoint,
  addShape,
  deleteShapes,
  movePoints,
  readDesign,
  readShape,
  removePoints,
  replaceCurve,
  setAlpha,
  transformShapes,
  updateCurve,
  writeDesign,
} from "./index.ts";
import { curveOf, exchange, sharing, spline } from "./testing/peers.ts";

// Yjs breaks ties by client id, so each case runs with either peer winning.
describe.each([[[1, 2]], [[2, 1]]])("edits made at once, by clients %j", (clients) => {
  function merge(spec, editA, editB) {
    const { a, b, ref, ids } = sharing(spec, clients);
    editA(a.doc, ref, ids);
    editB(b.doc, ref, ids);
    exchange(a, b);
    expect(readDesign(a.doc)).toEqual(readDesign(b.doc));
    return a;
  }

  test("one person's alpha and another's drag both survive", () => {
    const peer = merge(
      spline(4),
      (doc, ref) => setAlpha(doc, ref, 5),
      (doc, ref, ids) => movePoints(doc, ref, { [ids[1]]: [7, 8] }),
    );
    expect(curveOf(peer)).toMatchObject({
      alpha: 5,
      points: [
        [0, 0],
        [7, 8],
        [20, 0],
        [30, 10],
      ],
    });
  });

  test("two drags of one point never mix x with y", () => {
    const drag = (to) => (doc, ref, ids) => movePoints(doc, ref, { [ids[0]]: to });
    expect([
      [5, 0],
      [0, 9],
    ]).toContainEqual(curveOf(merge(spline(4), drag([5, 0]), drag([0, 9]))).points[0]);
  });

  test("a dragged point moves with a shape that is moved", () => {
    const peer = merge(
      spline(4),
      (doc, ref) => transformShapes(doc, [ref.shapeId], [1, 0, 0, 1, 100, 0]),
      (doc, ref, ids) => movePoints(doc, ref, { [ids[1]]: [7, 8] }),
    );
    expect(curveOf(peer).points).toEqual([
      [100, 0],
      [107, 8],
      [120, 0],
      [130, 10],
    ]);
  });

  test("tension on different intervals both survives", () => {
    const peer = merge(
      spline(4, { closed: true, alpha: 1 }),
      (doc, ref) => setAlpha(doc, ref, [5, 1, 1, 1]),
      (doc, ref) => setAlpha(doc, ref, [1, 1, 9, 1]),
    );
    expect(curveOf(peer).alpha).toEqual([5, 1, 9, 1]);
  });

  test("a weight travels with its point when another is added before it", () => {
    const peer = merge(
      spline(4),
      (doc, ref) => addPoint(doc, ref, 0, [-5, -5]),
      (doc, ref) => updateCurve(doc, ref, (spec) => ({ ...spec, weights: [1, 1, 3, 1] })),
    );
    expect(curveOf(peer).weights).toEqual([1, 1, 1, 3, 1]);
    expect(curveOf(peer).points[3]).toEqual([20, 0]);
  });

  test("two points added at one place both stay, and a third fits between them", () => {
    const add = (point) => (doc, ref) => addPoint(doc, ref, 1, point);
    const peer = merge(spline(4), add([1, 1]), add([2, 2]));
    const [{ id }] = readDesign(peer.doc).shapes;
    addPoint(peer.doc, { shapeId: id, curveId: readShape(peer.doc, id).curves[0].id }, 2, [3, 3]);
    const [, first, middle, last] = curveOf(peer).points;
    expect([[first, last].sort(), middle]).toEqual([
      [
        [1, 1],
        [2, 2],
      ],
      [3, 3],
    ]);
  });

  test("removals past the least number of points leave a valid curve", () => {
    const remove = (from) => (doc, ref, ids) => removePoints(doc, ref, ids.slice(from, from + 2));
    expect(curveOf(merge(spline(6), remove(0), remove(4))).points).toHaveLength(4);
  });

  test("of two rewritten nets one wins whole, and a drag in the old net does not leak in", () => {
    const [five, six] = [spline(5, { degree: 4 }), spline(6, { alpha: 2 })];
    const replace = (spec) => (doc, ref) => replaceCurve(doc, ref, spec);
    expect([five, six]).toContainEqual(curveOf(merge(spline(4), replace(five), replace(six))));
    const drag = (doc, ref, ids) => movePoints(doc, ref, { [ids[1]]: [7, 8] });
    expect(curveOf(merge(spline(4), replace(five), drag))).toEqual(five);
  });

  test("a deleted shape stays deleted", () => {
    const peer = merge(
      spline(4),
      (doc, ref) => deleteShapes(doc, [ref.shapeId]),
      (doc, ref) => setAlpha(doc, ref, 5),
    );
    expect(readDesign(peer.doc).shapes).toEqual([]);
  });

  test("a restore keeps the work of someone who was offline", () => {
    const { a, b, ref, ids } = sharing(spline(4, { alpha: 1 }), clients);
    const version = readDesign(a.doc);
    setAlpha(a.doc, ref, 9);
    exchange(a, b);
    movePoints(b.doc, ref, { [ids[0]]: [-1, -1] });
    addShape(b.doc, { name: "Offline", curves: [spline(4)] });
    writeDesign(a.doc, version);
    exchange(a, b);
    expect(readDesign(a.doc).shapes.map(({ name }) => name)).toEqual(["Cable", "Offline"]);
    expect([curveOf(a).alpha, curveOf(a).points[0]]).toEqual([1, [-1, -1]]);
  });
});
