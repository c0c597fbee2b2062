import { type BasisSpec, createSurface, type Point3, type Surface } from "../../index.ts";
import { gap } from "../../testing/measure.ts";

/** An uneven surface on a net of unit spacing, the same on every run. */
export function bumpy(u: BasisSpec, v: BasisSpec, countU: number, countV: number, weighted = false): Surface {
  const net = <Value>(make: (i: number, j: number) => Value): Value[][] =>
    Array.from({ length: countU }, (_, i) => Array.from({ length: countV }, (_, j) => make(i, j)));
  return createSurface({
    kind: "tensor",
    u,
    v,
    points: net((i, j): Point3 => [i, j, Math.sin(i * i + 3 * j * j + i * j)]),
    ...(weighted && { weights: net((i, j) => 2 ** Math.cos(5 * i + j * j)) }),
  });
}

export function cubic(alpha: number, more: { closed?: boolean; knots?: number[] } = {}): BasisSpec {
  return { kind: "ah-spline", degree: 3, alpha, ...more };
}

/** The greatest difference in a coordinate at equal parameters, on and between the breaks of the second. */
export function apart(a: Surface, b: Surface, orderU = 0, orderV = 0): number {
  const [us, vs] = [b.breaks.u, b.breaks.v].map((breaks) =>
    breaks.flatMap((at, i) => (i === 0 ? [at] : [at - 0.37 * (at - breaks[i - 1]), at])),
  );
  return gap(a.gridAt(us, vs, orderU, orderV), b.gridAt(us, vs, orderU, orderV));
}
