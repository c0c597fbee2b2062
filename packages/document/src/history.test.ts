import { expect, test } from "vitest";
import {
  addShape,
  deleteShapes,
  edit,
  movePoints,
  readDesign,
  renameShape,
  replaceCurve,
  setAlpha,
  transformShapes,
} from "./index.ts";
import { curveOf, exchange, sharing, spline } from "./testing/peers.ts";

test("undo and redo walk through every state", () => {
  const { a, ref, ids } = sharing(spline(4));
  const states = [readDesign(a.doc)];
  for (const change of [
    () => movePoints(a.doc, ref, { [ids[0]]: [1, 2] }),
    () => setAlpha(a.doc, ref, 3),
    () => transformShapes(a.doc, [ref.shapeId], [2, 0, 0, 2, 1, 1]),
    () => replaceCurve(a.doc, ref, spline(6)),
    () => transformShapes(a.doc, [ref.shapeId], [1, 0, 0, 0, 0, 0]),
    () => addShape(a.doc, { curves: [spline(5)] }),
    () => deleteShapes(a.doc, [ref.shapeId]),
  ]) {
    change();
    states.push(readDesign(a.doc));
  }
  for (const state of states.toReversed().slice(1)) {
    expect(a.history.undo()).toBe("done");
    expect(readDesign(a.doc)).toEqual(state);
  }
  expect(a.history.undo()).toBe("empty");
  for (const state of states.slice(1)) {
    expect(a.history.redo()).toBe("done");
    expect(readDesign(a.doc)).toEqual(state);
  }
});

test("A and B edit in turn and A undoes: B's work stays", () => {
  const { a, b, ref, ids } = sharing(spline(4));
  setAlpha(a.doc, ref, 3);
  exchange(a, b);
  movePoints(b.doc, ref, { [ids[0]]: [1, 2] });
  exchange(a, b);
  a.history.undo();
  expect([curveOf(a).alpha, curveOf(a).points[0]]).toEqual([undefined, [1, 2]]);
  expect(a.history.canUndo).toBe(false);
});

test("A and B drag one point in turn: A's undo leaves B's drag, and B's goes back to A's", () => {
  const { a, b, ref, ids } = sharing(spline(4));
  renameShape(a.doc, ref.shapeId, "Stay");
  movePoints(a.doc, ref, { [ids[0]]: [1, 1] });
  exchange(a, b);
  movePoints(b.doc, ref, { [ids[0]]: [2, 2] });
  exchange(a, b);
  expect([a.history.undo(), curveOf(a).points[0]]).toEqual(["superseded", [2, 2]]);
  expect([b.history.undo(), curveOf(b).points[0]]).toEqual(["done", [1, 1]]);
  expect([a.history.undo(), readDesign(a.doc).shapes[0].name]).toEqual(["done", "Cable"]);
});

test("after two people rewrite one curve at once, the winner's undo brings the old curve back", () => {
  const { a, b, ref } = sharing(spline(4));
  replaceCurve(a.doc, ref, spline(5));
  replaceCurve(b.doc, ref, spline(6));
  exchange(a, b);
  expect([a.history.undo(), b.history.undo()]).toEqual(["superseded", "done"]);
  expect(curveOf(b)).toEqual(spline(4));
});

test("undo does not reach into a net that a teammate has replaced", () => {
  const { a, b, ref } = sharing(spline(4, { alpha: -3 }));
  setAlpha(a.doc, ref, 1);
  exchange(a, b);
  const longer = spline(4, { alpha: 1, knots: [0, 0, 0, 0, 9, 9, 9, 9] });
  replaceCurve(b.doc, ref, longer);
  exchange(a, b);
  expect([a.history.undo(), curveOf(a)]).toEqual(["superseded", longer]);
});

test("edits grouped as one step undo as far as teammates left them alone", () => {
  const { a, b, ref } = sharing(spline(4));
  edit(a.doc, (draft) => {
    setAlpha(draft, ref, 3);
    renameShape(draft, ref.shapeId, "Stay");
  });
  exchange(a, b);
  setAlpha(b.doc, ref, 4);
  exchange(a, b);
  expect(a.history.undo()).toBe("partial");
  expect(readDesign(a.doc).shapes).toMatchObject([{ name: "Cable", curves: [{ alpha: 4 }] }]);
});

test("a group with one bad edit changes nothing", () => {
  const { a, ref } = sharing(spline(4));
  const group = (draft) => {
    renameShape(draft, ref.shapeId, "Stay");
    setAlpha(draft, ref, -4);
  };
  expect(() => edit(a.doc, group)).toThrow(/alpha/);
  expect([readDesign(a.doc).shapes[0].name, a.history.canUndo]).toEqual(["Cable", false]);
});
