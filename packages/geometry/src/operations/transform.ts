import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { readNumbers } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";

/** SVG's six numbers `a b c d e f`, or the rows of a 2×3 or 3×4 matrix whose last column is the shift. */
export type AffineMap = readonly number[] | readonly (readonly number[])[];

/**
 * The image of a curve under an affine map. A 2D map leaves the z of a 3D curve alone, and a 3D map takes a
 * 2D curve to lie at z = 0 and gives a 3D one.
 */
export function transform(curve: Curve, map: AffineMap): Curve {
  return createCurve({ ...curve.spec, points: mapPoints(curve.spec.points, map) });
}

export function mapPoints(points: readonly Point[], map: AffineMap): Point[] {
  const rows = readMap(map);
  const size = rows.length;
  return points.map((point) => {
    const moved = rows.map((row) => {
      let sum = 0;
      for (let axis = 0; axis < size; axis++) sum += row[axis] * (point[axis] ?? 0);
      return sum + row[size];
    });
    return [...moved, ...point.slice(size)] as Point;
  });
}

function readMap(map: unknown): number[][] {
  if (!Array.isArray(map) || ![2, 3, 6].includes(map.length)) {
    const forms = "six numbers as in SVG, or the rows of a 2×3 or 3×4 matrix";
    throw new GeometryError("map", `must be ${forms}, got ${describeValue(map)}`);
  }
  if (map.length < 6) {
    return Array.from(map, (row, i) =>
      readNumbers(`map[${i}]`, row, map.length + 1, "the last is the shift"),
    );
  }
  const [a, b, c, d, e, f] = readNumbers("map", map, 6, "as in SVG");
  return [
    [a, c, e],
    [b, d, f],
  ];
}
