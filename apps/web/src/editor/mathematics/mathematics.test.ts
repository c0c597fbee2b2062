import { addShape, transformShapes } from "@tautline/document";
import {
  circle,
  createCurve,
  ellipse,
  inflections,
  leastRadius,
  length,
  line,
  polyline,
  rectangle,
  reverse,
} from "@tautline/geometry";
import { describe, expect, test, vi } from "vitest";
import { Driver } from "../testing/driver.ts";
import { basisWindow, functionAt, spanOfPoint } from "./basis.ts";
import { combOf, toothLength, usualCurvature } from "./comb.ts";
import { cutsOf } from "./construction.ts";
import { curvesInView, MOST_CURVES, MOST_STRETCHES } from "./in-view.ts";
import { knotsOf, parameterAt } from "./knots.ts";
import { inflectionsIn } from "./landmark-overlays.ts";
import { measure } from "./measures.ts";
import { gatherPaths } from "./paths-overlay.ts";
import { stretchesOf } from "./stretches.ts";
import { watchMeasures } from "./watch-measures.ts";

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const wave = (count) => list(count, (i) => [10 * i, 20 * Math.sin(i * 1.3)]);
const spline = (points, more = {}) => createCurve({ kind: "ah-spline", degree: 3, points, ...more });
const near = (point) => point.map((value) => expect.closeTo(value, 9));

/** With weights, uneven and double knots, and an alpha for each interval. */
function awkward(closed) {
  const knots = list(closed ? 51 : 54, (i) => (i % 7 === 3 ? i - 1 : i) ** 1.1 / 3);
  const alpha = list(knots.length - 1, (i) => (i % 5) - 1);
  return spline(wave(50), { closed, knots, alpha, weights: list(50, (i) => 1 + (i % 3) / 4) });
}

function measured(curves, style = {}) {
  const { editor, peer } = new Driver();
  addShape(peer, { style, curves: curves.map(({ spec }) => spec) });
  const work = measure(editor.design.shapes);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

describe.each([
  ["open", awkward(false)],
  ["closed", awkward(true)],
  ["plain", spline(wave(50))],
  ["plain and closed", spline(wave(50), { closed: true })],
])("a long spline, %s, taken in stretches", (_, curve) => {
  test("has the inflections, length and least radius of the whole", () => {
    expect(stretchesOf(curve).length).toBeGreaterThan(2);
    expect(stretchesOf(curve).flatMap(inflectionsIn)).toEqual(
      inflections(curve).map((u) => near(curve.point(u))),
    );
    const measures = measured([curve]);
    expect(measures.length).toBeCloseTo(length(curve), 8);
    expect(measures.tightest.radius).toBeCloseTo(leastRadius(curve).radius, 8);
  });

  test("cuts corners down to its own point", () => {
    for (const share of [0, 0.31, 0.77, 1]) {
      const { rounds } = cutsOf(curve, { share, finds: "point", form: "two-cut" });
      expect(rounds.at(-1)).toEqual([near(curve.point(parameterAt(curve, share)))]);
    }
  });

  test("plots its own basis about any point, whose function can be picked at its peak", () => {
    for (const point of [1, 25, 49]) {
      const plot = basisWindow(curve, spanOfPoint(curve, point));
      for (const sample of [0, 77, plot.parameters.length - 1]) {
        const whole = curve.basis(plot.parameters[sample]);
        expect(plot.functions.map(({ values }) => values[sample])).toEqual(
          near(plot.functions.map(({ index }) => whole[index])),
        );
      }
      const { values } = plot.functions.find(({ index }) => index === point);
      const peak = Math.max(...values);
      expect(functionAt(plot, plot.parameters[values.indexOf(peak)], peak)).toBe(point);
    }
  });
});

test("moving a point of a long spline leaves the far stretches as they were", () => {
  const [before, after] = [wave(100), wave(100).with(40, [400, 99])].map((points) =>
    stretchesOf(spline(points)),
  );
  expect(after.filter((stretch, at) => stretch.curve() !== before[at].curve())).toHaveLength(1);
});

test("knots have their multiplicities, across a closed spline's seam too", () => {
  const counts = (curve) =>
    knotsOf(curve)
      .map(({ u, multiplicity }) => `${u}×${multiplicity}`)
      .join(" ");
  expect(counts(spline(wave(5)))).toBe("0×4 1×1 2×4");
  expect(counts(spline(wave(6), { knots: [0, 1, 2, 3, 4, 4, 5, 6, 7, 8] }))).toBe("3×1 4×2 5×1");
  expect(counts(spline(wave(5), { closed: true, knots: [0, 0, 1, 2, 3, 3] }))).toBe("0×3 1×1 2×1");
  expect(counts(createCurve({ kind: "ah-bezier", points: wave(4) }))).toBe("");
});

test("a circle's comb points outward at one length, whichever way it runs", () => {
  for (const ring of [circle({ radius: 5 }), reverse(circle({ radius: 5 }))]) {
    const usual = usualCurvature(ring);
    expect(usual).toBeCloseTo(0.2, 10);
    for (const { foot, normal, curvature } of [...combOf(ring).values()].flat()) {
      expect(normal.map((part) => 5 * part * toothLength(curvature, usual))).toEqual(near(foot));
    }
  }
});

test("a cusp neither throws the comb off the screen nor flattens the rest of it", () => {
  const cusp = createCurve({
    kind: "ah-bezier",
    points: [
      [0, 0],
      [100, 100],
      [0, 100],
      [100, 0],
    ],
  });
  const usual = usualCurvature(cusp);
  const lengths = combOf(cusp)
    .get(0)
    .map(({ curvature }) => Math.abs(toothLength(curvature, usual)));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(2.5);
  expect(lengths.filter((size) => size > 0.1).length).toBeGreaterThan(lengths.length / 4);
});

test("an arch has paths that end on its polygon, and a polyline has none", () => {
  const arch = createCurve({
    kind: "ah-bezier",
    points: [
      [0, 0],
      [1, 2],
      [3, 2],
      [4, 0],
    ],
  });
  expect(gatherPaths(stretchesOf(arch)).paths[0].limits).toEqual([near([2, 1.5]), near([2, 2])]);
  expect(gatherPaths(stretchesOf(polyline(wave(4))))).toEqual({ paths: [], complete: true });
});

test("paths come a few in each frame, and not at all past their greatest degree", () => {
  const stretches = stretchesOf(spline(wave(19)));
  const frames = list(2, () => gatherPaths(stretches));
  expect(frames.map(({ paths, complete }) => [paths.length, complete])).toEqual([
    [15, false],
    [31, true],
  ]);
  expect(gatherPaths(stretchesOf(spline(wave(19), { degree: 11 }))).paths).toEqual([]);
});

test("elevation past the greatest degree is refused in words", () => {
  const curve = createCurve({ kind: "ah-bezier", points: wave(21) });
  expect(cutsOf(curve, { share: 0, finds: "elevation", form: "two-cut" })).toEqual({
    rounds: [],
    refusal: expect.stringContaining("20"),
  });
});

test("overlays cover only what is in view, and only so much of it", () => {
  const driver = new Driver(spline(wave(2000)).spec, ...list(40, (i) => line([0, i], [9, i]).spec));
  const { editor, ids } = driver;
  editor.select(ids.slice(1));
  expect(curvesInView(editor)).toHaveLength(MOST_CURVES);
  editor.select(ids.slice(0, 1));
  expect(curvesInView(editor)[0].stretches.map(({ start }) => start)).toEqual([0, 16, 32, 48]);
  editor.set({ camera: { ...editor.state.camera, zoom: 0.01 } });
  expect(curvesInView(editor)[0].stretches).toHaveLength(MOST_STRETCHES);
});

describe("measures", () => {
  const ring = (radius, x = 0) => circle({ center: [x, 0], radius });

  test.each([
    ["a hole that runs backward", [ring(5), reverse(ring(3))], "nonzero", 16],
    ["a hole by the even-odd rule", [ring(3), ring(5)], "evenodd", 16],
    ["an inner loop that is painted over", [ring(5), ring(3)], "nonzero", 25],
    ["an island in a hole", [ring(5), ring(3), ring(1)], "evenodd", 17],
    ["loops side by side", [ring(2), reverse(ring(1, 9))], "nonzero", 5],
  ])("area is exact with %s", (_, curves, fillRule, ofPi) => {
    expect(measured(curves, { fillRule })).toMatchObject({
      area: expect.closeTo(ofPi * Math.PI, 9),
      areaIsEstimate: false,
      crossings: [],
    });
  });

  test("area is an estimate where outlines cross", () => {
    const bow = polyline(
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ],
      { closed: true },
    );
    expect(measured([bow])).toMatchObject({
      area: expect.closeTo(2, 3),
      areaIsEstimate: true,
      crossings: [near([1, 1])],
    });
    expect(measured([ring(1), ring(1, 1)]).area).toBeCloseTo((4 * Math.PI) / 3 + Math.sqrt(3) / 2, 3);
  });

  test("an open curve has an area only if it is filled", () => {
    const parabola = createCurve({
      kind: "ah-bezier",
      points: [
        [-1, 0],
        [0, 2],
        [1, 0],
      ],
    });
    expect(measured([parabola]).area).toBeUndefined();
    expect(measured([parabola], { fill: "red" }).area).toBeCloseTo(4 / 3, 3);
  });

  test("the least radius comes with its circle", () => {
    const { radius, circle: fitted } = measured([ring(9), ellipse({ radiusX: 5, radiusY: 3 })]).tightest;
    expect([radius, Math.abs(fitted.center[0])]).toEqual([expect.closeTo(1.8, 9), expect.closeTo(3.2, 6)]);
    expect(measured([rectangle({ width: 3, height: 2 })])).toMatchObject({
      length: expect.closeTo(10, 9),
      tightest: { radius: 0 },
    });
    expect(measured([line([0, 0, 0], [2, 3, 6])])).toMatchObject({
      length: expect.closeTo(7, 9),
      tightest: undefined,
    });
  });

  test("a big shape is measured again only once it stops changing", () => {
    vi.useFakeTimers();
    const { editor, peer, ids } = new Driver(polyline(list(101, (i) => [i, 0])).spec);
    const lengths = [];
    const stop = watchMeasures(editor, ids, ({ measures, stale }) => stale || lengths.push(measures.length));
    vi.runAllTimers();
    for (let frame = 0; frame < 8; frame++) {
      transformShapes(peer, ids, [2, 0, 0, 2, 0, 0]);
      vi.advanceTimersByTime(50);
    }
    vi.runAllTimers();
    stop();
    vi.useRealTimers();
    expect(lengths).toEqual([expect.closeTo(100, 8), expect.closeTo(25600, 6)]);
  });
});
