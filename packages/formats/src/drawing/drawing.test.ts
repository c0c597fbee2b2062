import {
  arcThrough,
  bounds,
  type CurveSpec,
  catenary,
  circle,
  circleArc,
  createCurve,
  cycloid,
  elevate,
  ellipse,
  ellipseArc,
  helix,
  hyperbolaArc,
  join,
  line,
  nearest,
  type Point,
  toNurbs,
  workedMatrix,
} from "@tautline/geometry";
import { expect, test } from "vitest";
import { Notes } from "../notes.ts";
import { drawDesign } from "./drawing.ts";
import type { Segment } from "./segment.ts";
import { designOf } from "./testing/designs.ts";

const pairs = (...values: number[]) =>
  values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]] as Point]));
const ARCH = pairs(0, 0, 10, 20, 30, 25, 40, 0);
const PEAK = pairs(0, 0, 10, 20, 30, 0);
const bezier = (points: Point[], more = {}) => createCurve({ kind: "ah-bezier", points, ...more });

function draw(curves: CurveSpec[], { tolerance = 1e-3, arcs = true, style = {} } = {}) {
  const notes = new Notes();
  const shapes = [{ id: "a", name: "Rib", curves, style: { stroke: "none", ...style } }];
  const drawing = drawDesign({ ...designOf([]), shapes }, { tolerance, arcs, notes });
  const { subpaths } = drawing.figures[0];
  return { ...drawing, subpaths, segments: subpaths.flatMap((path) => path.segments), notes: notes.list() };
}

const letterOf = (segment: Segment) => (segment.kind === "arc" ? "A" : "  LQC"[segment.points.length]);
const curveOf = (segment: Segment) =>
  bezier(
    segment.points as Point[],
    segment.kind === "arc" ? { weights: [1, Math.cos(segment.angle / 2), 1] } : {},
  );

/** Both ways, at samples. */
function gap(spec: CurveSpec, segments: Segment[]) {
  const [curve, parts] = [createCurve(spec), segments.map(curveOf)];
  const from = parts
    .flatMap((part) => pairs(...part.sample(12)))
    .map((point) => nearest(curve, point).distance);
  const to = pairs(...curve.sample(12)).map((point) =>
    Math.min(...parts.map((part) => nearest(part, point).distance)),
  );
  return Math.max(...from, ...to);
}

test.each([
  ["a taut line", bezier(pairs(0, 0, 3, 4), { alpha: 5 }), "L"],
  ["a parabola", bezier(PEAK), "Q"],
  ["a cubic", bezier(ARCH), "C"],
  ["a twice elevated cubic", elevate(elevate(bezier(ARCH))), "C"],
  [
    "a quasi-Bézier cubic",
    createCurve({ kind: "quasi-bezier", points: PEAK, matrix: workedMatrix(3, 2, { m: 0.5 }) }),
    "C",
  ],
  ["a circle", circle({ radius: 5 }), "AAAA"],
  ["a turned ellipse", ellipse({ radiusX: 9, radiusY: 2, rotation: 1, center: [50, 3] }), "AAAA"],
  ["a rational circle", toNurbs(circle({ radius: 5 }), 1), "AAAA"],
  ["nearly half an ellipse", bezier(PEAK, { alpha: -3.1 }), "AA"],
  ["an arc with weights and alpha", bezier(PEAK, { alpha: 1, weights: [1, 0.8, 2] }), "A"],
  ["a very flat arc", arcThrough([0, 0], [50, 1e-3], [100, 0]), "C"],
  [
    "a join of a line, an arc and a cubic",
    join(
      join(
        line([-5, -9], [-5, -5]),
        circleArc({ center: [0, -5], radius: 5, start: Math.PI, sweep: -Math.PI / 2 }),
      ),
      bezier(ARCH),
    ),
    "LAC",
  ],
])("%s is exact", (_, curve, letters) => {
  const { segments, deviation, box } = draw([curve.spec], { tolerance: 1 });
  expect([segments.map(letterOf).join(""), deviation]).toEqual([letters, 0]);
  expect(gap(curve.spec, segments)).toBeLessThan(1e-10);
  const { min, max } = bounds(curve);
  expect([box.minX, box.minY, box.maxX, box.maxY]).toEqual(
    [...min, ...max].map((value) => expect.closeTo(value, 10)),
  );
});

test.each([
  ["a catenary", catenary({ from: [0, 0], to: [100, 20], sag: 60 }), true],
  ["a hyperbola", hyperbolaArc({ a: 3, b: 2, start: -2, end: 2 }), true],
  ["a cycloid", cycloid({ radius: 4, turns: 2 }), true],
  ["a weighted cubic", bezier(ARCH, { weights: [1, 9, 0.2, 1] }), true],
  [
    "a hyperbolic Bézier curve",
    createCurve({ kind: "hyperbolic-bezier", points: [...ARCH, [50, 9]], alpha: 2 }),
    true,
  ],
  ["a needle of an ellipse", ellipse({ radiusX: 100, radiusY: 0.1 }), true],
  ["an ellipse, in a format without arcs", ellipseArc({ radiusX: 90, radiusY: 40, sweep: -5 }), false],
])("%s becomes cubics within the deviation given", (_, curve, arcs) => {
  for (const tolerance of [0.1, 1e-4]) {
    const { segments, subpaths, deviation } = draw([curve.spec], { tolerance, arcs });
    expect(segments.map(letterOf).join("")).toMatch(/^C+$/);
    expect(subpaths).toHaveLength(1);
    expect(gap(curve.spec, segments)).toBeLessThanOrEqual(deviation);
    expect(deviation).toBeLessThanOrEqual(tolerance);
  }
});

test("only a curve whose ends meet is closed", () => {
  const curves = [circle({ radius: 1 }), bezier(ARCH), bezier([...PEAK, [0, 0]]), bezier(pairs(1, 1, 1, 1))];
  const { subpaths } = draw(curves.map((curve) => curve.spec));
  expect(subpaths.map((path) => path.closed)).toEqual([true, false, true, false]);
});

test("a helix is seen from above, and an unknown colour is drawn in ink, each with a note", () => {
  const { box, notes, figures } = draw([helix({ radius: 5, pitch: 3, turns: 1 }).spec], {
    style: { fill: "mud" },
  });
  expect([box.minX, box.maxY]).toEqual([expect.closeTo(-5, 10), expect.closeTo(5, 10)]);
  expect(figures[0].fill?.hex).toBe("#000000");
  expect(notes.map((note) => note.message)).toEqual([
    "Projected 1 3D curve on x and y.",
    "Drew 1 unknown colour in plain ink.",
  ]);
});

test("what cannot be drawn is refused with its cause", () => {
  expect(() => draw([bezier(ARCH, { alpha: 3 }).spec], { tolerance: 1e-15 })).toThrow(
    '"Rib" cannot be drawn: the tolerance is too fine',
  );
  expect(() => draw([bezier(ARCH).spec], { style: { stroke: "red", strokeWidth: 1e308 } })).toThrow(
    "too wide",
  );
});
