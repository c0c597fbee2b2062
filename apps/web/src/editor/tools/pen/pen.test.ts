import { createCurve, nearest } from "@tautline/geometry";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";
import { setDrawingOptions } from "../drawing-options.ts";

const polygon = (count) => Array.from({ length: count }, (_, i) => [i * 40, (i % 2) * 60]);

function draw(pen, points) {
  const driver = new Driver().run(pen);
  for (const point of points) driver.click(point);
  return driver;
}

test.each([
  ["spline", "ah-spline"],
  ["bezier", "ah-bezier"],
  ["hyperbolicBezier", "hyperbolic-bezier"],
  ["quasiBezier", "quasi-bezier"],
])("the %s pen keeps every clicked point, however many", (pen, kind) => {
  for (let count = 2; count <= 20; count++) {
    const { curves } = draw(pen, polygon(count)).run("finish");
    expect(curves).toMatchObject([{ kind, points: expect.arrayContaining(polygon(count)) }]);
  }
});

test("the pointer previews the next point, which is never written", () => {
  const driver = draw("spline", polygon(3)).send("move", [300, 300]);
  expect([driver.shown[0].points.at(-1), driver.curves]).toEqual([[300, 300], []]);
  expect(driver.run("finish").curves[0].points).toEqual(polygon(3));
  expect(driver.editor.state).toMatchObject({ tool: "select", selection: driver.editor.design.ids });
});

test("a double-click finishes, and the first point closes a spline", () => {
  expect(draw("bezier", polygon(3)).click(polygon(3)[2]).curves[0].points).toEqual(polygon(3));
  expect(draw("spline", polygon(4)).click([2, 2]).curves).toMatchObject([
    { closed: true, points: polygon(4) },
  ]);
});

test("undo takes back a point while drawing, and the whole curve after", () => {
  const driver = draw("spline", polygon(4)).run("undo").run("finish");
  expect(driver.curves[0].points).toEqual(polygon(3));
  expect(driver.run("undo").curves).toEqual([]);
});

test("a Bézier curve ends at the highest degree, and says so", () => {
  const { curves, notices } = draw("bezier", polygon(21));
  expect([curves[0].points.length, notices]).toEqual([21, [expect.stringContaining("21")]]);
});

test("one point makes nothing, and another tool keeps what was drawn", () => {
  expect(draw("spline", polygon(1)).run("finish").shown).toEqual([]);
  expect(draw("spline", polygon(2)).run("hand").curves).toHaveLength(1);
});

test("Escape drops the curve and leaves the pen in hand", () => {
  const driver = draw("spline", polygon(4)).press("Escape");
  expect([driver.shown, driver.editor.state.tool, driver.editor.history.canUndo]).toEqual([
    [],
    "ah-spline",
    false,
  ]);
});

test("the double-click that finishes a curve does not go on to edit it", () => {
  const driver = draw("spline", polygon(4)).doubleClick([300, 0]);
  expect(driver.curves[0].points).toEqual([...polygon(4), [300, 0]]);
  expect(draw("spline", polygon(4)).doubleClick([0, 0]).curves[0].points).toEqual(polygon(4));
});

test("a Bézier kind closes by ending on its first point", () => {
  for (const pen of ["bezier", "hyperbolicBezier", "quasiBezier"]) {
    const [spec] = draw(pen, polygon(3)).click([1, 1]).curves;
    expect([spec.points[0], spec.points.at(-1)]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  }
});

test("a finger slides a point into place, and a rough tap on the last one finishes", () => {
  const driver = new Driver().run("spline");
  const touch = { touch: true };
  const tap = (point) => driver.send("down", point, touch).send("up", point, touch);
  tap([0, 0]).drag([90, 90], [100, 100], touch);
  tap([200, 0]);
  expect(tap([212, 10]).curves[0].points).toEqual([
    [0, 0],
    [100, 100],
    [200, 0],
  ]);
});

test("the degree applies at once to the spline in hand, as far as its points allow", () => {
  const driver = draw("spline", polygon(5));
  setDrawingOptions(driver.editor, { degree: 5 });
  expect(driver.shown[0].degree).toBe(4);
  expect(driver.click([300, 0]).click([400, 90]).run("finish").curves[0].degree).toBe(5);
});

test.each([false, true])("a curve through points meets each of them (closed: %s)", (closed) => {
  for (const count of [3, 4, 9]) {
    const driver = draw("throughPoints", polygon(count));
    const [spec] = (closed ? driver.click([0, 0]) : driver.run("finish")).curves;
    expect(spec.closed ?? false).toBe(closed);
    for (const point of polygon(count)) expect(nearest(createCurve(spec), point).distance).toBeLessThan(1e-8);
  }
});

test("a closed polyline is named a polygon", () => {
  const { editor, curves } = draw("polyline", polygon(3)).click([0, 0]);
  expect([editor.onlyShape.name, curves]).toMatchObject(["Polygon 1", [{ degree: 1, closed: true }]]);
});

test("a press that is cancelled, as by a pinch, costs no placed point", () => {
  const driver = draw("spline", polygon(3)).send("down", [300, 300]).run("cancel").send("up", [300, 300]);
  expect(driver.run("finish").curves[0].points).toEqual(polygon(3));
});
