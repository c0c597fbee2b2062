import { describe, expect, it } from "vitest";
import { createCurve } from "../../curve/create.ts";
import type { Curve } from "../../curve/curve.ts";
import { neutralMatrix } from "../../kinds/quasi-bezier/matrix.ts";
import { nearest } from "../../measure/nearest.ts";
import { distance } from "../../numeric/vector.ts";
import { reverse } from "../../operations/reverse.ts";
import { circle, circleArc } from "../../shapes/ellipse.ts";
import { line, polyline, rectangle } from "../../shapes/straight.ts";
import type { BasisSpec, Point } from "../../spec/types.ts";
import type { Surface, TensorSpec } from "../../surface/types.ts";
import { inSpace } from "../space.ts";
import { loft } from "./loft.ts";

const arch: Point[] = [
  [3, 0],
  [2, 3],
  [-1, 2.5],
  [-3, 0.5],
  [0, -2],
];
const section = (basis: BasisSpec, z: number, points = arch) =>
  createCurve({ ...basis, points: points.map(([x, y]) => [x * (1 + z / 10), y, z]) });
const lifted = ({ spec }: Curve) => createCurve({ ...spec, points: spec.points.map(inSpace) });

/** The farthest that the surface's sections lie from the curves, or their ends from the curves' ends. */
function miss(surface: Surface, curves: Curve[]) {
  const [start, end] = surface.domain.u;
  const gaps = curves.map(lifted).flatMap((curve, k) => {
    const at = (t: number) => surface.point(start + (end - start) * t, surface.breaks.v[k]);
    const chord = distance(curve.point(curve.domain[0]), curve.point(curve.domain[1]));
    const inner = Array.from({ length: 14 }, (_, i) => nearest(curve, at(i / 13)).distance);
    return [...inner, Math.abs(distance(at(0), at(1)) - chord)];
  });
  return Math.max(...gaps);
}

describe("loft", () => {
  const spline = { kind: "ah-spline", degree: 3 } as const;
  const exact: Record<string, Curve[]> = {
    "one kind": [0, 1, 3, 4].map((z) => section({ kind: "hyperbolic-bezier", alpha: 4 }, z)),
    "alphas that agree": [
      section({ kind: "ah-bezier", alpha: 6 }, 0),
      section({ ...spline, alpha: 3 }, 1),
      reverse(section({ ...spline, degree: 2, alpha: 0.6, knots: [1, 3, 5, 6, 11, 15, 16, 17] }, 2)),
    ],
    "rational kinds": [
      section({ kind: "quasi-bezier", matrix: neutralMatrix(6, 4) }, 0),
      section({ kind: "hyperbolic-bezier", alpha: 2 }, 1),
      circleArc({ radius: 3, sweep: 4, center: [0, 0, 2] }),
      line([3, 0, 4], [0, -2, 4]),
    ],
    "unequal weights": [1, 30, 30, 1].map((w, z) => section({ ...spline, weights: [1, 1 / w, 1, 1, 1] }, z)),
    "wild weights": [1, 1, 1, 1000, 1].map((w, z) => section({ ...spline, weights: [1, 1 / w, 1, 1, 1] }, z)),
    loops: [
      circle({ radius: 2 }),
      reverse(rectangle({ width: 3, height: 2, center: [0, 0, 2], rotation: 0.3 })),
      circleArc({ radius: 1, start: 2, sweep: 2 * Math.PI, center: [0, 0, 3] }),
      section({ ...spline, closed: true, knots: [2, 2, 3, 5, 6, 6] }, 5),
    ],
  };

  it.each(Object.keys(exact))("is exact through %s", (name) => {
    expect(miss(loft(exact[name], { tolerance: 1 }), exact[name])).toBeLessThan(1e-11);
  });

  it("keeps a shared kind or alpha", () => {
    expect(loft(exact["one kind"]).spec).toMatchObject({ u: { kind: "hyperbolic-bezier", alpha: 4 } });
    expect(loft(exact["alphas that agree"]).spec).toMatchObject({ u: { degree: 4, alpha: 6 } });
  });

  it.each([false, true])("keeps within the tolerance where alphas differ (closed curves: %s)", (closed) => {
    const curves = [5, -2, 20].map((alpha, z) => section({ ...spline, alpha, closed }, z));
    for (const tolerance of [1e-2, 1e-5])
      expect(miss(loft(curves, { tolerance }), curves)).toBeLessThan(tolerance);
  });

  it("makes a cylinder of two circles, whatever their seams and directions", () => {
    for (const rotation of [Math.PI / 2, 0.1, 2.5]) {
      const ring = circle({ radius: 1, center: [0, 0, 3], rotation });
      for (const other of [ring, reverse(ring)]) {
        const tube = loft([circle({ radius: 1 }), other]);
        expect(Math.hypot(...tube.point(0.7, 0.5).slice(0, 2))).toBeCloseTo(1, 4);
        expect((tube.spec as TensorSpec).points).toHaveLength(rotation === Math.PI / 2 ? 4 : 8);
      }
    }
  });

  it("turns an open curve round, unless told not to", () => {
    const rails = [line([0, 0], [4, 0]), line([4, 1], [0, 1])];
    expect(loft(rails).point(0, 1)).toEqual([0, 1, 0]);
    expect(loft(rails, { align: false }).point(0, 1)).toEqual([4, 1, 0]);
  });

  it("follows a bend of more than a right angle, and closes", () => {
    const { spec } = circle({ radius: 1, center: [4, 0] });
    const rings = [0, 1, 2].map((k) => {
      const t = (2 * Math.PI * k) / 3;
      return createCurve({
        ...spec,
        points: spec.points.map(([x, y]) => [x * Math.cos(t), y, x * Math.sin(t)]),
      });
    });
    for (const ruled of [false, true]) {
      const tube = loft(rings.with(1, reverse(rings[1])), { closed: true, ruled });
      expect(miss(tube, rings)).toBeLessThan(1e-12);
      for (const v of [0.5, 1.5, 2.5]) expect(tube.point(1, v)[1]).toBeCloseTo(1, 12);
    }
  });

  it("says why it refuses", () => {
    const [ring, rail] = [circle({ radius: 1 }), line([0, 0], [1, 0])];
    expect(() => loft([ring])).toThrow("curves must be an array of 2 to 100 curves");
    expect(() => loft([ring, rail])).toThrow("curve 2 is open and curve 1 is closed");
    expect(() => loft([ring, reverse(ring)])).toThrow("curves 1 and 2 coincide");
    expect(() => loft([rail, rail], { tolerance: 0 })).toThrow("tolerance must be positive");
    const zigzag = (count: number) => polyline(Array.from({ length: count }, (_, i) => [i, count + (i % 2)]));
    expect(() => loft([zigzag(600), zigzag(601)])).toThrow("at most 1000 control points each");
  });
});
