import { createCurve, elevate } from "@tautline/geometry";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { compareDesigns, readDesign, setUnits, transformShapes, writeDesign } from "../index.ts";
import { spline } from "../testing/peers.ts";

const designOf = (...shapes) => ({ format: "tautline", version: 1, units: "mm", shapes });
const shape = (curve, more = {}) => ({ id: "a", name: "Cable", style: {}, curves: [curve], ...more });
const summaries = (before, after) => [...compareDesigns(before, after)].map(({ summary }) => summary);
const arch = (top) => ({
  kind: "ah-bezier",
  points: [
    [0, 0],
    [50, top],
    [100, 0],
  ],
});
const mapped = (curve, map) => ({ ...curve, points: curve.points.map(map) });
const cable = spline(6, { alpha: 2 });

it.each([
  // A parabola's apex moves half as far as its middle control point.
  [arch(40), arch(48.4), "1 point moved, largest deviation 4.2 mm"],
  [cable, { ...cable, alpha: 5 }, /^alpha 2 → 5, largest deviation [\d.]+ mm$/],
  [cable, { ...cable, alpha: [2, 2, 2, 2, 7, 2, 2, 2, 2] }, /^alpha 2 → 7 on 1 interval, largest/],
  [cable, { ...cable, weights: [1, 3, 1, 1, 1, 1] }, /^1 weight changed, largest/],
  [cable, { ...cable, closed: true, degree: 2 }, /^degree 3 → 2, closed, largest/],
  [cable, { ...cable, points: cable.points.toSpliced(2, 1) }, /^1 point removed, largest/],
  [cable, mapped(cable, ([x, y]) => [x + 3, y - 4]), /^moved by 5 mm$/],
  [cable, mapped(cable, ([x, y]) => [-2 * y, 2 * x]), /^rotated by 90°, scaled to 200%$/],
  [arch(40), elevate(createCurve(arch(40))).spec, "degree 2 → 3, 1 point moved, 1 point added, no deviation"],
  [arch(40), { ...arch(40), kind: "ah-spline", degree: 2 }, "Bézier → spline, no deviation"],
])("names what was done to a curve (%#)", (before, after, summary) => {
  expect(summaries(designOf(shape(before)), designOf(shape(after)))[0]).toMatch(summary);
});

it("names properties, new curves and the fewest restacked shapes", () => {
  const [a, b, c, d, e] = [..."abcde"].map((id) => shape(cable, { id, name: id }));
  const changed = { ...b, name: "Deck", style: { fill: "red" }, hidden: true, curves: [cable, arch(9)] };
  expect(summaries(designOf(a, b, c, d), designOf(changed, c, a, e))).toEqual([
    "added",
    "restacked",
    "renamed from “b”, fill default → red, hidden, 1 curve added",
    "removed",
  ]);
});

it("sees no change to a shape in rounding, or in a conversion of units", () => {
  const doc = new Y.Doc();
  writeDesign(doc, designOf(shape(cable, { style: { strokeWidth: 0.7 } })));
  const before = readDesign(doc);
  transformShapes(doc, ["a"], [0.6, 0.8, -0.8, 0.6, 0, 0]);
  transformShapes(doc, ["a"], [0.6, -0.8, 0.8, 0.6, 0.1 + 0.2 - 0.3, 0]);
  expect(readDesign(doc)).not.toEqual(before);
  expect(summaries(before, readDesign(doc))).toEqual([]);
  setUnits(doc, "in", { keepSize: true });
  expect(summaries(before, readDesign(doc))).toEqual(["mm → in, sizes kept"]);
  expect(summaries(before, { ...before, units: "m" })).toEqual(["mm → m, numbers kept"]);
});

it("finds one moved point among 10,000", () => {
  const straight = mapped(spline(10_000), ([x]) => [x, 0]);
  const bumped = { ...straight, points: straight.points.with(7000, [70_000, 6]) };
  // A uniform cubic B-spline peaks at 2/3.
  expect(summaries(designOf(shape(straight)), designOf(shape(bumped)))).toEqual([
    "1 point moved, largest deviation about 4 mm",
  ]);
});
