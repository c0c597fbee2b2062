import { neutralMatrix } from "@tautline/geometry";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { addShape, designSchema, emptyDesign, readDesign, transformShapes, writeDesign } from "./index.ts";
import { spline, zigzag } from "./testing/peers.ts";

const specs = [
  { kind: "ah-bezier", points: zigzag(4) },
  { kind: "ah-bezier", points: zigzag(3), alpha: -0.1, weights: [1, 1, 1] },
  { kind: "hyperbolic-bezier", points: zigzag(5).map(([x, y]) => [x, y, 0.1]), alpha: 7 },
  { kind: "quasi-bezier", points: zigzag(3), matrix: neutralMatrix(4, 2) },
  spline(100),
  spline(5, { alpha: [-50, 0, 0, 1, -2, 0, 0, 9], weights: [1, 2, 3, 4, 5] }),
  spline(5, { closed: true, alpha: [0, 0, 0, 0, 0] }),
  spline(5, { closed: false, knots: [0, 1, 2, 3, 4, 4.5, 6, 7, 8], alpha: [1, 2, 3, 4, 5, 6, 7, 8] }),
];

function reopened(doc) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

test("a shape reads back as it was added", () => {
  const doc = new Y.Doc();
  const shape = { name: "索 🪢", style: { stroke: "#f00", dash: 2 }, hidden: true, curves: specs };
  const id = addShape(doc, shape);
  expect(readDesign(reopened(doc))).toStrictEqual({ ...emptyDesign(), shapes: [{ id, ...shape }] });
});

test("shapes keep the order in which they were added, and a taken id is not reused", () => {
  const doc = new Y.Doc();
  const ids = doc.transact(() => specs.map((spec) => addShape(doc, { id: "same", curves: [spec] })));
  expect(ids[0]).toBe("same");
  expect(readDesign(doc).shapes.map(({ id }) => id)).toEqual(ids);
});

test("writing any curve over any other, on a moved shape, gives exactly that curve", () => {
  const designOf = (spec) => ({
    ...emptyDesign(),
    shapes: [{ id: "a", name: "A", style: {}, curves: [spec] }],
  });
  const all = [...specs, spline(5), spline(5, { alpha: 2 }), spline(5, { alpha: Array(8).fill(2) })];
  for (const before of all) {
    for (const after of all) {
      const doc = new Y.Doc();
      writeDesign(doc, designOf(before));
      transformShapes(doc, ["a"], [0.6, 0.8, -0.8, 0.6, 0.1, 0.7]);
      writeDesign(doc, designOf(after));
      expect(readDesign(reopened(doc))).toStrictEqual(designOf(after));
    }
  }
});

test("writing a design adds, removes, reorders and restyles, and writes nothing the second time", () => {
  const shape = (id, style = {}) => ({ id, name: id, style, curves: [spline(4)] });
  const doc = new Y.Doc();
  writeDesign(doc, { ...emptyDesign(), shapes: [shape("a", { fill: "red" }), shape("b"), shape("c")] });
  const wanted = { ...emptyDesign(), units: "in", shapes: [shape("d"), shape("c"), shape("e"), shape("a")] };
  writeDesign(doc, wanted);
  expect(readDesign(doc)).toStrictEqual(wanted);
  const state = Y.encodeStateAsUpdate(doc);
  writeDesign(doc, wanted);
  expect(Y.encodeStateAsUpdate(doc)).toEqual(state);
});

test("changing what went in or came out does not change the document", () => {
  const doc = new Y.Doc();
  const spec = spline(4, { knots: [0, 0, 0, 0, 1, 1, 1, 1] });
  addShape(doc, { curves: [spec] });
  const expected = structuredClone(readDesign(doc));
  for (const { points, knots } of [spec, readDesign(doc).shapes[0].curves[0]]) points[0][0] = knots[7] = 5;
  expect(readDesign(doc)).toEqual(expected);
});

test.each([
  [{ curves: [] }, /shape\.curves: a shape needs at least one curve/],
  [{ curves: [spline(4, { alpha: Number.NaN })] }, /shape\.curves\[0\]: .*alpha/],
  [{ curves: [spline(4)], name: "a\0b" }, /shape\.name: must not hold NUL/],
  [{ curves: [spline(4)], style: { stroke: "url(x)" } }, /shape\.style\.stroke: must be a colour/],
])("a bad shape is refused by name, and nothing is written: %#", (shape, message) => {
  const doc = new Y.Doc();
  expect(() => addShape(doc, shape)).toThrow(message);
  expect(readDesign(doc).shapes).toEqual([]);
});

test("a design with one id twice is refused", () => {
  const shape = { id: "a", curves: [spline(4)] };
  const { error } = designSchema.safeParse({ ...emptyDesign(), shapes: [shape, shape] });
  expect(error.issues).toMatchObject([{ path: ["shapes", 1, "id"], message: '"a" is used twice' }]);
});
