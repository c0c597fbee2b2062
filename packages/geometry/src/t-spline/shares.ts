import { insertKnots } from "../kinds/ah-spline/insertion.ts";
import type { Point3, TSplineSpec } from "../surface/types.ts";
import type { Lines } from "./lines.ts";

/**
 * Writes the function on five lines as a sum of those on each five neighbours of `finer`, which holds those
 * lines and more between them. This is knot insertion into a spline whose only point that is not 0 is its own.
 */
export function sharesOf(
  lines: Lines,
  alpha: number,
  own: readonly number[],
  finer: readonly number[],
): number[] {
  if (finer.length === own.length) return [1];
  // Measured from the middle, and step by step, so that lines with one parameter keep one across a seam.
  const middle = finer.indexOf(own[2]);
  const at = finer.map(() => 0);
  for (let i = middle + 1; i < at.length; i++) at[i] = at[i - 1] + lines.distance(finer[i - 1], finer[i]);
  for (let i = middle - 1; i >= 0; i--) at[i] = at[i + 1] - lines.distance(finer[i], finer[i + 1]);
  const inner = at.filter((_, i) => own.includes(finer[i]));
  const pad = (inner[4] - inner[0]) / 4;
  const knots = [
    ...[3, 2, 1].map((i) => inner[0] - i * pad),
    ...inner,
    ...[1, 2, 3].map((i) => inner[4] + i * pad),
  ];
  const { rows } = insertKnots(
    {
      spec: { kind: "ah-spline", degree: 3, knots, alpha },
      rows: [[0], [0], [0], [1], [0], [0], [0]],
      rational: false,
    },
    at.filter((_, i) => !own.includes(finer[i])),
    "mesh",
  );
  return rows.slice(3, -3).map(([share]) => share);
}

/** A control point and its weight. */
export interface Mass {
  readonly point: Point3;
  readonly weight: number;
}

export function massOf({ points, weights }: TSplineSpec, vertex: number): Mass {
  const [x, y, z = 0] = points[vertex];
  return { point: [x, y, z], weight: weights?.[vertex] ?? 1 };
}

/** The sum of two homogeneous points. Equal points give exactly that point, so a pole stays one. */
export function addMasses(a: Mass | undefined, b: Mass): Mass {
  if (!a) return b;
  const [heavy, light] = a.weight < b.weight ? [b, a] : [a, b];
  const weight = a.weight + b.weight;
  const share = weight > 0 ? light.weight / weight : 0;
  return { point: heavy.point.map((x, axis) => x + share * (light.point[axis] - x)) as Point3, weight };
}

/** Whether weights differ from 1 by more than the rounding of their shares. */
export function needsWeights(masses: readonly Mass[]): boolean {
  return masses.some(({ weight }) => Math.abs(weight - 1) > 16 * Number.EPSILON);
}
