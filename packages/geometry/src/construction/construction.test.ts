import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import { distance, sizeOf } from "../numeric/vector.ts";
import { polyline } from "../shapes/straight.ts";
import type { Point } from "../spec/types.ts";
import { REFERENCE } from "../testing/reference.ts";
import { controlHull } from "./hull.ts";
import { hyperbolicOver } from "./interval.ts";
import { elevationSteps, evaluationSteps } from "./steps.ts";

const detour = (a: Point, b: Point, c: Point) => distance(a, b) + distance(b, c) - distance(a, c);

test.each(REFERENCE)("cuts corners down to the point on reference case %#, $spec.kind", ({ spec }) => {
  const curve = createCurve(spec);
  const [start, end] = curve.domain;
  const tolerance = 1e-10 * sizeOf(spec.points);
  for (const u of [start, start + 0.37 * (end - start), (start + end) / 2, end]) {
    const rounds = evaluationSteps(curve, u).rounds.slice(spec.kind === "quasi-bezier" ? 1 : 0);
    expect(distance(rounds[rounds.length - 1][0], curve.point(u))).toBeLessThan(tolerance);
    const detours = rounds
      .slice(1)
      .flatMap((round, r) => round.map((p, i) => detour(rounds[r][i], p, rounds[r][i + 1])));
    expect(Math.max(...detours)).toBeLessThan(tolerance);
  }
});

test("both forms on a hyperbolic curve over an interval", () => {
  const curve = hyperbolicOver(
    [
      [0, 0],
      [1, 2],
      [3, 3],
      [4, 1],
      [6, 0],
    ],
    1,
    3,
  );
  expect(curve.spec).toMatchObject({ alpha: 2 });
  expect(evaluationSteps(curve, 0.3, { form: "triangle" }).rounds.map((round) => round.length)).toEqual([
    5, 3, 1,
  ]);
  const [before, cut, after] = elevationSteps(curve).rounds;
  for (let i = 1; i < 6; i++) expect(detour(cut[i - 1], after[i], cut[i])).toBeLessThan(1e-12);
  expect(elevationSteps(curve, { form: "triangle" }).rounds).toEqual([before, after]);
});

test("the hull drops inner, repeated and collinear points", () => {
  expect(
    controlHull(
      polyline([
        [2, 0],
        [1, 0],
        [0, 0],
        [1, 1],
        [1, 3],
        [0, 0],
      ]),
    ),
  ).toEqual([
    [0, 0],
    [2, 0],
    [1, 3],
  ]);
  expect(
    controlHull(
      polyline([
        [1, 1],
        [1, 1],
      ]),
    ),
  ).toEqual([[1, 1]]);
});
