import { describe, expect, test } from "vitest";
import {
  type BasisSpec,
  createSurface,
  type Direction,
  elevateSurface,
  insertSurfaceKnot,
  isoCurve,
  lambdaMatrix,
  nearest,
  reverseSurface,
  type Surface,
  splitSurface,
  surfaceNet,
} from "../index.ts";
import { gapBetween, placeOn, wavyTensor } from "../testing/tensors.ts";

const BASES: [BasisSpec, number][] = [
  [{ kind: "ah-bezier", alpha: -2, weights: [1, 3, 0.5, 2] }, 4],
  [{ kind: "ah-spline", degree: 3, alpha: 5, knots: [0, 0.5, 1, 2, 2.25, 2.25, 4, 5, 7, 8] }, 6],
  [{ kind: "ah-spline", degree: 2, alpha: [1, -1, 0, 8, 2], closed: true, weights: [1, 2, 1, 3, 1] }, 5],
  [{ kind: "ah-spline", degree: 1 }, 3],
  [{ kind: "quasi-bezier", matrix: lambdaMatrix(3, [0.5]) }, 4],
  [{ kind: "hyperbolic-bezier", alpha: 3 }, 5],
];
const SHARES = [0, 0.13, 0.5, 0.77, 1];
const CASES = BASES.flatMap((along, i) =>
  (["u", "v"] as const).flatMap((direction) =>
    [false, true].map((rational) => {
      const across = BASES[(i + 1) % BASES.length];
      const spec =
        direction === "u" ? wavyTensor(along, across, rational) : wavyTensor(across, along, rational);
      return { kind: along[0].kind, direction, rational, surface: createSurface(spec) };
    }),
  ),
);

/** The point at a share of the domain along a direction, and a share across it. */
function pointOf(surface: Surface, direction: Direction, along: number, across: number) {
  return surface.point(
    ...(direction === "u" ? placeOn(surface, along, across) : placeOn(surface, across, along)),
  );
}

describe.each(CASES)(
  "$kind along $direction, weights $rational",
  ({ kind, direction, rational, surface }) => {
    const [start, end] = surface.domain[direction];
    const at = start + 0.4 * (end - start);
    const gapTo = (result: Surface, share = (s: number) => s) =>
      gapBetween(
        SHARES.flatMap((s) => SHARES.flatMap((t) => pointOf(result, direction, s, t))),
        SHARES.flatMap((s) => SHARES.flatMap((t) => pointOf(surface, direction, share(s), t))),
      );

    test("exact operations leave it where it is", () => {
      const elevated = elevateSurface(surface, direction);
      const [before, after] = splitSurface(surface, direction, at);
      expect(elevated.spec).not.toEqual(surface.spec);
      expect(gapTo(elevated)).toBeLessThan(1e-11);
      expect(gapTo(reverseSurface(surface, direction), (s) => 1 - s)).toBeLessThan(1e-11);
      expect(gapTo(before, (s) => 0.4 * s)).toBeLessThan(1e-11);
      expect(gapTo(after, (s) => 0.4 + 0.6 * s)).toBeLessThan(1e-11);
      if (kind === "hyperbolic-bezier") {
        expect(() => insertSurfaceKnot(surface, direction, at)).toThrow(
          `${direction}.kind must be one that a spline`,
        );
        return;
      }
      const refined = insertSurfaceKnot(surface, direction, at);
      expect(refined.breaks[direction]).toContain(at);
      expect(surfaceNet(refined.spec).points.length).toBeGreaterThan(surfaceNet(surface.spec).points.length);
      expect(gapTo(refined)).toBeLessThan(1e-11);
    });

    test("an iso-curve lies on it", () => {
      const [from, to] = surface.domain[direction === "u" ? "v" : "u"];
      for (const t of [0, 0.9]) {
        const curve = isoCurve(surface, direction, from + t * (to - from));
        for (const s of SHARES) {
          const point = pointOf(surface, direction, s, t);
          const paced = kind !== "hyperbolic-bezier" || !rational;
          const found = paced ? curve.point(start + s * (end - start)) : nearest(curve, point).point;
          expect(gapBetween(found, point)).toBeLessThan(1e-11);
        }
      }
    });
  },
);

test("an operation that cannot be done says why", () => {
  const line: BasisSpec = { kind: "ah-spline", degree: 1 };
  const surface = createSurface(wavyTensor([{ kind: "ah-bezier" }, 21], [line, 2]));
  expect(() => elevateSurface(surface, "u")).toThrow("u.degree must be at most 20");
  expect(() => splitSurface(surface, "v", 1)).toThrow("at must lie strictly inside");
  expect(() => insertSurfaceKnot(surface, "v", 0)).toThrow(/^at must leave each knot/);
  expect(() => isoCurve(surface, "w" as Direction, 0)).toThrow('direction must be "u" or "v"');
  const long = createSurface(wavyTensor([line, 2], [line, 1000]));
  expect(() => insertSurfaceKnot(long, "v", 0.5)).toThrow("but the result would need 2 × 1001");
});
