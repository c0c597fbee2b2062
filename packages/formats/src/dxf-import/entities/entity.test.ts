import { area, bounds, createCurve, deviation, length, nearest } from "@tautline/geometry";
import { expect, test } from "vitest";
import { dxf, pointGroups, read, repeated } from "../testing/dxf.ts";

const SQUARE = [
  [0, 0],
  [6, 0],
  [6, 6],
  [0, 6],
];
const near = (point) => point.map((value) => expect.closeTo(value, 9));
const only = (entity) => {
  const { curves } = read(dxf(entity));
  expect(curves).toHaveLength(1);
  return curves[0];
};
const spline = (head, knots, points) => `SPLINE ${head} ${repeated(40, knots)} ${pointGroups(10, points)}`;

test("a spline flagged closed and periodic, but clamped, is drawn as its knots say", () => {
  const [knots, points] = [
    [0, 0, 0, 0, 1, 3, 3, 3, 3],
    [...SQUARE, [0, 0]],
  ];
  const curve = only(spline("70=1067 71=3", knots, points));
  const clamped = createCurve({ kind: "ah-spline", degree: 3, knots, points });
  expect(curve.spec.closed).toBe(true);
  for (const u of [0, 0.4, 1, 2.2, 3]) expect(curve.point(u)).toEqual(near(clamped.point(u)));
  expect(only(spline("70=11 71=3", [0, 0, 0, 0, 1, 1, 1, 1], SQUARE)).point(1)).toEqual([0, 6]);
});

test.each([
  ["one period of knots", spline("70=7 71=3", [0, 1, 2, 3, 4], SQUARE)],
  [
    "wrapped points and no flag",
    spline("71=3", [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [...SQUARE, ...SQUARE.slice(0, 3)]),
  ],
  ["wrapped knots alone", spline("70=1 71=3", [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], SQUARE)],
  ["no knots", spline("70=1", [], SQUARE)],
])("a periodic spline with %s is closed", (_, entity) => {
  const curve = only(entity);
  expect(curve.spec).toMatchObject({ closed: true, points: SQUARE });
  expect(curve.point(curve.domain[0])).toEqual(near([5, 1]));
});

test.each([
  ["noise", spline("71=3", [0, 1e-14, 0, 0, 1, 0.99999999, 1, 1], SQUARE)],
  ["no outer knots", spline("71=3", [0, 0, 0, 1, 1, 1], SQUARE)],
  ["a knot too often", spline("71=3", [0, 0, 0, 0, 0, 1, 1, 1, 1], [[9, 9], ...SQUARE])],
  ["no degree", spline("", [0, 0, 0, 0, 1, 1, 1, 1], SQUARE)],
  ["no knots", spline("", [], SQUARE)],
  [
    "a helix after it",
    `${spline("71=3", [0, 0, 0, 0, 1, 1, 1, 1], SQUARE)} 100=AcDbHelix 10=1 20=1 40=5`.replace(
      "SPLINE",
      "HELIX",
    ),
  ],
])("a Bézier curve is read from a spline with %s", (_, entity) => {
  expect(deviation(only(entity), createCurve({ kind: "ah-bezier", points: SQUARE }))).toBeLessThan(1e-12);
});

test("weights of 1 may be left out", () => {
  const curve = only(
    `SPLINE 71=2 ${repeated(40, [0, 0, 0, 1, 1, 1])} 10=1 20=0 10=1 20=1 41=${Math.SQRT1_2} 10=0 20=1`,
  );
  expect(length(curve)).toBeCloseTo(Math.PI / 2, 10);
});

test("fit points are passed through, with straight ends, given tangents or no ends", () => {
  const fit = (head, points = SQUARE) => only(`SPLINE ${head} ${pointGroups(11, points)}`);
  const [free, led, ring] = [fit(""), fit("12=0 22=-2"), fit("70=1", [...SQUARE, [0, 0]])];
  for (const curve of [free, led, ring]) {
    for (const [at, point] of SQUARE.entries()) expect(curve.point(6 * at)).toEqual(near(point));
  }
  expect(free.derivative(0, 2)).toEqual(near([0, 0]));
  expect([led.derivative(0), led.derivative(18, 2)]).toEqual([near([0, -1]), near([0, 0])]);
  expect(ring.spec.closed).toBe(true);
  expect(
    length(
      fit("", [
        [0, 0],
        [0, 0],
        [3, 4],
      ]),
    ),
  ).toBeCloseTo(5, 10);
});

test("a polyline with bulges is one exact curve without weights", () => {
  const slot = only("LWPOLYLINE 70=1 10=0 20=0 10=4 20=0 10=4 20=0 42=1 10=4 20=2 10=0 20=2 42=1");
  expect(area(slot)).toBeCloseTo(8 + Math.PI, 12);
  expect(slot.spec.closed).toBe(true);
  expect(slot.spec.weights).toBeUndefined();
  expect(only("LWPOLYLINE 10=0 20=0 42=1e-10 10=2 20=0").point(0.5)[1] / -1e-10).toBeCloseTo(1, 9);
});

test("arcs run anticlockwise, whatever their angles, and are mirrored by an extrusion of -z", () => {
  expect(length(only("ARC 10=0 20=0 40=1 50=90 51=405"))).toBeCloseTo(1.75 * Math.PI, 10);
  expect(only("ARC 10=0 20=0 40=1 50=-180 51=180").spec.closed).toBe(true);
  expect(area(only("ELLIPSE 10=0 20=0 11=2 21=0 40=0.5 41=0 42=6.2832"))).toBeCloseTo(2 * Math.PI, 10);
  const mirrored = only("ARC 10=5 20=1 40=2 50=0 51=90 210=0 220=0 230=-1");
  expect(bounds(mirrored)).toEqual({ min: near([-7, 1]), max: near([-5, 3]) });
});

test("a spline-fit polyline is drawn without its frame", () => {
  const frame = SQUARE.map(([x, y]) => `VERTEX 10=${x} 20=${y} 70=16`).join(" ");
  const fitted = "VERTEX 10=0 20=0 70=8 VERTEX 10=4 20=3 70=8 VERTEX 10=0 20=6 70=8";
  expect(length(only(`POLYLINE 70=4 ${frame} ${fitted} SEQEND`))).toBeCloseTo(10, 10);
  expect(only(`POLYLINE 70=4 75=6 ${frame} SEQEND`).point(0.5)).toEqual(near([4.5, 3]));
});

test("what has too many points for one curve is divided, and nothing moves", () => {
  const row = Array.from({ length: 10_050 }, (_, at) => [2 * at, 0]);
  const waves = row.slice(0, 3400).map(([x]) => `10=${x} 20=0 42=1`);
  for (const [entity, end] of [
    [`LWPOLYLINE ${pointGroups(10, row)}`, 20_098],
    [`SPLINE ${pointGroups(11, row)}`, 20_098],
    [spline("", [], row), 20_098],
    [`LWPOLYLINE ${waves.join(" ")}`, 6798],
  ]) {
    const [first, second, ...more] = read(dxf(entity)).curves;
    const seam = first.point(first.domain[1]);
    expect([first.point(0), seam[1], more]).toEqual([near([0, 0]), expect.closeTo(0, 9), []]);
    expect(second.point(second.domain[0])).toEqual(near(seam));
    expect(second.point(second.domain[1])).toEqual(near([end, 0]));
    if (end === 6798) expect(nearest(second, [6797, 0]).distance).toBeCloseTo(1, 9);
  }
});
