import type { BasisSpec, Point, Point3, Surface, TensorSpec } from "../index.ts";

/** An uneven net on two bases, with uneven weights if asked. */
export function wavyTensor(
  [u, countU]: [BasisSpec, number],
  [v, countV]: [BasisSpec, number],
  rational = false,
): TensorSpec {
  const points = Array.from({ length: countU }, (_, i) =>
    Array.from(
      { length: countV },
      (_, j): Point => [i + Math.sin(2 * j) / 4, Math.cos(1.7 * i + 2.3 * j), j],
    ),
  );
  const weights = points.map((row, i) => row.map((_, j) => 1.5 + Math.sin(3 * i + 5 * j)));
  return { kind: "tensor", u, v, points, ...(rational && { weights }) };
}

/** The parameters at these shares of the domain. */
export function placeOn({ domain: { u, v } }: Surface, s: number, t: number): [number, number] {
  return [u[0] + s * (u[1] - u[0]), v[0] + t * (v[1] - v[0])];
}

export function gapBetween(a: ArrayLike<number> | Point3, b: ArrayLike<number>): number {
  return a.length === b.length ? Math.max(...Array.from(a, (value, i) => Math.abs(value - b[i]))) : Infinity;
}
