import { bounds, circle, createCurve, ellipse, insertKnot, length, line } from "@tautline/geometry";
import { expect, test } from "vitest";
import { asCircle, withRadius } from "../../curves/circle.ts";
import { Driver } from "../../testing/driver.ts";
import { setDrawingOptions } from "../drawing-options.ts";

const TOOLS = ["circle", "ellipse", "hyperbola", "rectangle", "line", "regularPolygon", "cycloid"];

const drag = (tool, from, to, keys) => new Driver().run(tool).drag(from, to, keys);
const curveOf = (driver) => createCurve(driver.curves[0]);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

/** Expects `residual(x, y, share of the domain)` to vanish all along the curve. */
function expectOn(curve, residual) {
  const samples = curve.sample(41);
  for (let i = 0; i <= 40; i++)
    expect(residual(samples[2 * i], samples[2 * i + 1], i / 40)).toBeCloseTo(0, 9);
}

test.each(TOOLS)("%s: a drag or two clicks make one selected shape, in one undo step", (tool) => {
  const dragged = drag(tool, [10, 20], [130, 110]);
  const clicked = new Driver().run(tool).click([10, 20]).send("move", [130, 110]);
  expect([clicked.shown, clicked.curves]).toEqual([dragged.curves, []]);
  expect(clicked.click([130, 110]).curves).toEqual(dragged.curves);
  expect(dragged.editor.state).toMatchObject({ tool: "select", selection: [dragged.editor.design.ids[0]] });
  expect(dragged.run("undo").curves).toEqual([]);
});

test.each([...TOOLS, "arc", "hang"])("%s: no size, or Escape, makes nothing", (tool) => {
  const driver = new Driver().run(tool).doubleClick([5, 5]);
  driver.send("down", [0, 0]).send("move", [80, 80]).send("up", [1, 0]);
  driver.send("down", [0, 0]).send("move", [80, 80]).press("Escape").send("up", [80, 80]);
  expect([driver.shown, driver.notices, driver.editor.history.canUndo]).toEqual([[], [], false]);
});

test("a circle spans the drag, or with Alt surrounds its start", () => {
  expectOn(curveOf(drag("circle", [0, 0], [60, 80])), (x, y) => Math.hypot(x - 30, y - 40) - 50);
  expectOn(curveOf(drag("circle", [0, 0], [60, 80], { alt: true })), (x, y) => Math.hypot(x, y) - 100);
});

test("an ellipse fills its box, and Shift makes it a circle", () => {
  expectOn(curveOf(drag("ellipse", [200, 0], [0, 100])), (x, y) => Math.hypot(x / 100 - 1, y / 50 - 1) - 1);
  const round = drag("ellipse", [0, 0], [-100, 30], { shift: true });
  expectOn(curveOf(round), (x, y) => Math.hypot(x + 50, y - 50) - 50);
  expect(round.run("circle").drag([300, 300], [400, 400]).editor.onlyShape.name).toBe("Circle 2");
});

test("a rectangle with Shift and Alt is a square about the start; a flat one is refused", () => {
  const square = curveOf(drag("rectangle", [0, 0], [40, -10], { shift: true, alt: true }));
  expect([bounds(square), length(square)]).toEqual([{ min: [-40, -40], max: [40, 40] }, expect.closeTo(320)]);
  const { curves, notices } = drag("rectangle", [0, 0], [40, 0]);
  expect([curves, notices]).toEqual([[], [expect.stringContaining("height")]]);
});

test.each([1, -1])("a hyperbola opens the way of the drag (%d) and fills its box", (way) => {
  const curve = curveOf(drag("hyperbola", [0, -100], [80 * way, 100]));
  const [a, b] = [80 / (Math.cosh(2) - 1), 100 / Math.sinh(2)];
  expectOn(curve, (x, y) => ((way * x + a) / a) ** 2 - (y / b) ** 2 - 1);
  expect([...curve.point(0.5), ...curve.point(1)]).toEqual(near([0, 0, 80 * way, 100 * way]));
});

test("Shift steps a line's angle", () => {
  const [x, y] = drag("line", [0, 0], [100, 55], { shift: true }).curves[0].points[1];
  expect(Math.atan2(y, x)).toBeCloseTo(Math.PI / 6, 12);
});

test("a polygon and a cycloid follow their options", () => {
  const [polygon, rolled] = [new Driver().run("regularPolygon"), new Driver().run("cycloid")];
  setDrawingOptions(polygon.editor, { sides: 5 });
  expect(length(curveOf(polygon.drag([0, 0], [200, 0])))).toBeCloseTo(1000 * Math.sin(Math.PI / 5), 9);
  setDrawingOptions(rolled.editor, { turns: 2 });
  expectOn(curveOf(rolled.drag([0, 0], [80 * Math.PI, 0])), (x, y, share) => {
    const t = 4 * Math.PI * share;
    return Math.hypot(x - 20 * (t - Math.sin(t)), y - 20 * (1 - Math.cos(t)));
  });
});

test.each([
  [[0, 100], 2 * Math.atan2(80, 60)],
  [[-100, 0], 2 * Math.PI - 2 * Math.atan2(80, 60)],
])("an arc passes through its third point, %j", (third, sweep) => {
  const curve = curveOf(drag("arc", [-80, 60], [80, 60]).click(third));
  expectOn(curve, (x, y) => Math.hypot(x, y) - 100);
  expect(length(curve)).toBeCloseTo(100 * sweep, 9);
});

test("Shift steps an arc to a half circle, and a point in line leaves it bent", () => {
  const half = curveOf(drag("arc", [-100, 0], [100, 0]).click([0, -97], { shift: true }));
  expect(half.point(half.domain[1] / 2)).toEqual(near([0, -100]));
  expect(asCircle(curveOf(drag("arc", [-100, 0], [100, 0]).click([300, 0])))).toMatchObject({ whole: false });
});

test("a circle is known by its geometry, and takes a radius about its centre", () => {
  const curve = insertKnot(circle({ center: [3, 4], radius: 5, rotation: 1 }), 0.3);
  expect(asCircle(curve)).toEqual({ center: near([3, 4]), radius: expect.closeTo(5, 9), whole: true });
  expectOn(createCurve(withRadius(curve.spec, asCircle(curve), 12)), (x, y) => Math.hypot(x - 3, y - 4) - 12);
  expect(() => withRadius(curve.spec, asCircle(curve), 0)).toThrow("more than 0");
  const others = [ellipse({ radiusX: 5, radiusY: 5.001 }), line([0, 0], [3, 7]), line([1, 1], [1, 1])];
  for (const other of [...others, curveOf(drag("regularPolygon", [0, 0], [90, 0]))]) {
    expect(asCircle(other)).toBeUndefined();
  }
});
