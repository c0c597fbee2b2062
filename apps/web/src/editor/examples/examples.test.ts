import { designSchema, readDesign, setUnits } from "@tautline/document";
import { bounds, createCurve, createSurface, nearest, selfIntersections } from "@tautline/geometry";
import { expect, test } from "vitest";
import { inSpace } from "../../space/state.ts";
import { Driver } from "../testing/driver.ts";
import { EXAMPLES } from "./examples.ts";
import { insertExample } from "./insert-example.ts";

const curvesOf = (example, name) =>
  example
    .draw()
    .filter((shape) => name.test(shape.name))
    .flatMap((shape) => shape.curves.map(createCurve));
const along = (curve) => Array.from({ length: 41 }, (_, step) => curve.point(curve.domain[1] * (step / 40)));

test.each(Object.values(EXAMPLES))(
  "$name is a valid design of distinctly named shapes",
  ({ units, draw }) => {
    const { shapes } = designSchema.parse({ format: "tautline", version: 1, units, shapes: draw() });
    expect(new Set(shapes.map(({ name }) => name)).size).toBe(shapes.length);
  },
);

test("the bridge's cables obey the chain's equation, and each hanger runs from a cable to the deck", () => {
  const cables = curvesOf(EXAMPLES.bridge, /cable/);
  expect(cables).toHaveLength(3);
  for (const cable of cables) {
    // a y″ = √(1 + y′²), with one a for the whole cable.
    const constants = [0, 0.2, 0.5, 0.9].map((u) => {
      const [[dx, dy], [ddx, ddy]] = [cable.derivative(u), cable.derivative(u, 2)];
      return Math.hypot(1, dy / dx) / ((ddy * dx - ddx * dy) / dx ** 3);
    });
    expect(constants[0]).toBeGreaterThan(0);
    for (const constant of constants) expect(constant).toBeCloseTo(constants[0], 8);
  }
  const hangers = curvesOf(EXAMPLES.bridge, /Hangers/);
  expect(hangers).toHaveLength(33);
  for (const hanger of hangers) {
    const [top, foot] = hanger.spec.points;
    expect(Math.min(...cables.map((cable) => nearest(cable, top).distance))).toBeLessThan(1e-10);
    expect(top[1]).toBeGreaterThan(0);
    expect(foot).toEqual([expect.closeTo(5 * Math.round(top[0] / 5), 10), 0]);
  }
});

test.each([
  [EXAMPLES.flowers, /flower$/, 6],
  [EXAMPLES.vases, /vase$/, 1],
])("three outlines differ on one polygon (%#)", (example, name, count) => {
  const shapes = example.draw().filter((shape) => name.test(shape.name));
  expect(shapes.map(({ curves }) => curves.length)).toEqual([count, count, count]);
  const fromStart = (points) =>
    points
      .flatMap(([x, y]) => [x - points[0][0], y - points[0][1]])
      .map((value) => Math.round(value * 1e6) + 0)
      .join();
  expect(new Set(shapes.map(({ curves }) => fromStart(curves.flatMap(({ points }) => points)))).size).toBe(1);
  expect(new Set(shapes.map(({ curves }) => fromStart(along(createCurve(curves[0]))))).size).toBe(3);
});

test("the four alphas have the middles that the closed form gives", () => {
  const curves = curvesOf(EXAMPLES.alphas, /Alpha/);
  expect(curves.map(({ spec }) => spec.alpha)).toEqual([0, 2, 24, 60]);
  for (const curve of curves) {
    const { alpha, points } = curve.spec;
    const outer = alpha === 0 ? 1 / 8 : (alpha / 2 - Math.sinh(alpha / 2)) / (alpha - Math.sinh(alpha));
    expect(points).toEqual(curves[0].spec.points);
    expect(curve.point(0.5)[1]).toBeCloseTo(2 * outer * points[0][1] + (1 - 2 * outer) * points[1][1], 10);
  }
});

test("the hyperbola and its asymptotes obey their equations", () => {
  const form = ([x, y]) => (x / 40) ** 2 - (y / 30) ** 2;
  const [left, right] = curvesOf(EXAMPLES.hyperbola, /branch/);
  expect([left.point(0.5)[0], right.point(0.5)[0]]).toEqual([
    expect.closeTo(-40, 10),
    expect.closeTo(40, 10),
  ]);
  for (const point of [left, right].flatMap(along)) expect(form(point)).toBeCloseTo(1, 11);
  for (const point of curvesOf(EXAMPLES.hyperbola, /Asymptotes/).flatMap(along))
    expect(form(point)).toBeCloseTo(0, 11);
});

test("the airfoil follows the four-digit formula, between its samples too", () => {
  const [outline] = curvesOf(EXAMPLES.airfoil, /NACA/);
  const [camberLine] = curvesOf(EXAMPLES.airfoil, /Camber/);
  for (let step = 0; step <= 97; step++) {
    const x = (step / 97) ** 2;
    const half = 0.75 * (0.2969 * x ** 0.5 - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4);
    const [camber, slope] =
      x < 0.4 ? [(0.8 * x - x * x) / 4, (0.4 - x) / 2] : [(0.2 + 0.8 * x - x * x) / 9, (0.8 - 2 * x) / 9];
    expect(camberLine.point(x)).toEqual([expect.closeTo(300 * x, 10), expect.closeTo(300 * camber, 10)]);
    for (const offset of [half, -half].map((value) => value / Math.hypot(1, slope))) {
      expect(nearest(outline, [300 * (x - offset * slope), 300 * (camber + offset)]).distance).toBeLessThan(
        0.015,
      );
    }
  }
  expect(outline.spec.points.length).toBeLessThan(40);
  expect(selfIntersections(outline)).toEqual([]);
});

test("the matrix family's end tangents shorten as m rises", () => {
  for (const [step, curve] of curvesOf(EXAMPLES.matrices, /^m =/).entries()) {
    const [first, second] = curve.spec.points;
    expect(curve.derivative(0)[0]).toBeCloseTo(3 * (1 - step / 5) * (second[0] - first[0]), 10);
  }
});

test("an empty design takes an example's units, and a second example lands beside the first at true size", () => {
  const driver = new Driver();
  insertExample(driver.editor, EXAMPLES.bridge);
  const bridge = driver.curves;
  insertExample(driver.editor, EXAMPLES.airfoil);
  expect(readDesign(driver.peer).units).toBe("m");
  const { min, max } = bounds(createCurve(driver.curves[bridge.length]));
  expect(max[0] - min[0]).toBeCloseTo(0.3, 10);
  expect(min[0]).toBeGreaterThan(100);
  expect(driver.editor.state.selection).toHaveLength(3);
  expect(driver.run("undo").curves).toEqual(bridge);
  expect(driver.run("undo").curves).toEqual([]);
  expect(readDesign(driver.peer).units).toBe("mm");
});

test("units that someone chose stay, with stroke widths converted, and a viewer inserts nothing", () => {
  const { editor, peer } = new Driver();
  setUnits(peer, "cm");
  insertExample(editor, EXAMPLES.bridge);
  editor.setReadOnly(true);
  insertExample(editor, EXAMPLES.vases);
  const { units, shapes } = readDesign(peer);
  expect([units, shapes.at(-1).name, shapes.at(-1).style.strokeWidth]).toEqual(["cm", "Main cable", 80]);
  expect(shapes.at(-1).curves[0].points[0]).toEqual([-5000, 3600]);
});

test("the tower and the roof obey their equations, and the sheet's net is finer only at its peak", () => {
  const samples = (example) => {
    const grid = createSurface(example.draw().at(-1).surface).grid(9, 9);
    return Array.from({ length: 81 }, (_, index) => [...grid.subarray(3 * index, 3 * index + 3)]);
  };
  for (const [x, y, z] of samples(EXAMPLES.coolingTower))
    expect((x * x + z * z) / 26 ** 2 - ((y - 90) / 58) ** 2).toBeCloseTo(1, 10);
  for (const [x, y, z] of samples(EXAMPLES.saddleRoof)) expect(y).toBeCloseTo(6 + (x * x - z * z) / 36, 10);
  const { points } = EXAMPLES.refinedSheet.draw()[0].surface;
  expect(points.length).toBeGreaterThan(36);
  expect(points.length).toBeLessThan(49);
  expect(points.filter(([, y]) => y > 50)).toHaveLength(1);
  const { editor } = new Driver();
  insertExample(editor, EXAMPLES.catenoid);
  expect(inSpace.read(editor.state)).toBe(true);
});
