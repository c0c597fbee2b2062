import { expect, test } from "vitest";
import { addShape, readDesign, reorderShapes, setFlags, setStyle, setUnits } from "../index.ts";
import { createPeer, exchange, spline } from "../testing/peers.ts";

const add = ({ doc }, ids) => [...ids].map((id) => addShape(doc, { id, curves: [spline(4)] }));
const stack = ({ doc }) =>
  readDesign(doc)
    .shapes.map(({ id }) => id)
    .join("");

test.each([
  ["a", undefined, "bcda"],
  ["d", "a", "dabc"],
  ["da", "c", "badc"],
  ["ac", "c", "bacd"],
  ["abcd", undefined, "abcd"],
])("moving %s under %s gives %s", (ids, under, order) => {
  const peer = createPeer(1);
  add(peer, "abcd");
  reorderShapes(peer.doc, [...ids], under);
  expect(stack(peer)).toBe(order);
});

test("a shape goes between two that were added at once", () => {
  const [a, b] = [1, 2].map(createPeer);
  add(a, "a");
  add(b, "b");
  exchange(a, b);
  add(a, "c");
  reorderShapes(a.doc, ["c"], "b");
  expect(stack(a)).toBe("acb");
});

test("a shape that two people reorder at once exists once", () => {
  const [a, b] = [1, 2].map(createPeer);
  add(a, "abc");
  exchange(a, b);
  reorderShapes(a.doc, ["b"]);
  reorderShapes(b.doc, ["b"], "a");
  exchange(a, b);
  expect(stack(a)).toBe(stack(b));
  expect(["acb", "bac"]).toContain(stack(a));
});

test("one person's hide and another's lock both survive", () => {
  const [a, b] = [1, 2].map(createPeer);
  add(a, "a");
  exchange(a, b);
  setFlags(a.doc, ["a"], { hidden: true });
  setFlags(b.doc, ["a"], { locked: true });
  exchange(a, b);
  expect(readDesign(a.doc).shapes[0]).toMatchObject({ hidden: true, locked: true });
});

test.each([
  [true, [3, 1], 0.2],
  [false, [30, 10], 2],
])("a change of units, with keepSize %s, is one undo step", (keepSize, point, strokeWidth) => {
  const peer = createPeer(1);
  add(peer, "a");
  setStyle(peer.doc, "a", { strokeWidth: 2 });
  const before = readDesign(peer.doc);
  setUnits(peer.doc, "cm", { keepSize });
  const { units, shapes } = readDesign(peer.doc);
  expect([units, shapes[0].curves[0].points[3], shapes[0].style]).toEqual(["cm", point, { strokeWidth }]);
  peer.history.undo();
  expect(readDesign(peer.doc)).toEqual(before);
});
