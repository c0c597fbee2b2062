import { expect, test } from "vitest";
import {
  type BasisSpec,
  createSurface,
  isoCurve,
  netRow,
  normal,
  refineLocally,
  splitSurface,
  surfaceCurvature,
  surfaceNet,
  toTSpline,
  transformSurface,
  withNet,
} from "../index.ts";
import { gapBetween, wavyTensor } from "../testing/tensors.ts";

test("the calls on surfaces serve a T-spline as they do the tensor surface that it came from", () => {
  const cubic: BasisSpec = { kind: "ah-spline", degree: 3, alpha: 2 };
  const tensor = createSurface(wavyTensor([cubic, 8], [cubic, 8], true));
  const surface = createSurface(refineLocally(toTSpline(tensor), 2.4, 2.6).spec);
  const [u, v] = [2.3, 2.8];
  const [x, y, z] = tensor.point(u, v);
  expect(surface.spec.kind).toBe("t-spline");
  expect(gapBetween(normal(surface, u, v), normal(tensor, u, v))).toBeLessThan(1e-11);
  expect(surfaceCurvature(surface, u, v).mean).toBeCloseTo(surfaceCurvature(tensor, u, v).mean, 10);
  expect(gapBetween(isoCurve(surface, "v", u).point(v), [x, y, z])).toBeLessThan(1e-11);
  expect(gapBetween(splitSurface(surface, "u", 1)[1].point(u, v), [x, y, z])).toBeLessThan(1e-11);
  const moved = createSurface(transformSurface(surface.spec, [2, 0, 0, 1, 0, 3]));
  expect(gapBetween(moved.point(u, v), [2 * x, y + 3, z])).toBeLessThan(1e-11);
  expect(withNet(surface.spec, surfaceNet(surface.spec))).toEqual(surface.spec);
  expect(netRow(surface.spec, 0, "v")).toHaveLength(8);
});
