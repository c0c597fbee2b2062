import { expect, test } from "vitest";
import * as Y from "yjs";
import { addShape, deleteShapes, designSchema, readDesign, writeDesign } from "./index.ts";
import { spline } from "./testing/peers.ts";

const netOf = (shape) => shape.get("curves").get("0");

test.each([
  ["a number for a shape", (shape) => shape.parent.set("bad", 4), /no curve/],
  ["text for its curves", (shape) => shape.set("curves", new Y.Text("x")), /no curve/],
  ["no form", (shape) => netOf(shape).delete("form"), /no form/],
  ["an unknown kind", (shape) => netOf(shape).set("form", { id: "a", kind: "spiral" }), /kind/],
  [
    "a huge degree",
    (shape) => netOf(shape).set("form", { id: "a", kind: "ah-spline", degree: 1e9 }),
    /degree/,
  ],
  [
    "a NaN position",
    (shape) => netOf(shape).set("point/0", { order: "a0", at: [Number.NaN, 0] }),
    /position/,
  ],
  ["a flat placement", (shape) => shape.set("placement", [0, 0, 0, 0, 0, 0]), /placement/],
])("%s becomes a flagged shape that survives a version and can be deleted", (_, damage, reason) => {
  const doc = new Y.Doc();
  for (const id of ["good", "bad"]) addShape(doc, { id, curves: [spline(4)] });
  damage(doc.getMap("shapes").get("bad"));
  const design = readDesign(doc);
  const find = (id) => design.shapes.find((shape) => shape.id === id);
  expect(find("bad")).toMatchObject({ curves: [], unreadable: expect.stringMatching(reason) });
  expect(find("good").curves).toEqual([spline(4)]);
  writeDesign(doc, designSchema.parse(JSON.parse(JSON.stringify(design))));
  deleteShapes(doc, ["bad"]);
  expect(readDesign(doc).shapes).toEqual([find("good")]);
});

test("nonsense beside the geometry falls back to defaults", () => {
  const doc = new Y.Doc();
  addShape(doc, { id: "a", style: { fill: "red" }, curves: [spline(4)] });
  const shape = doc.getMap("shapes").get("a");
  for (const key of ["name", "order", "hidden", "style/stroke", "style/strokeWidth"])
    shape.set(key, { x: 1 });
  doc.getMap("meta").set("units", "furlong");
  const { units, shapes } = readDesign(doc);
  expect([units, shapes]).toEqual([
    "mm",
    [{ id: "a", name: "Shape", style: { fill: "red" }, curves: [spline(4)] }],
  ]);
});
