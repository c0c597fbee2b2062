import type { Point3 } from "@tautline/geometry";

export interface Triangles {
  readonly positions: Float64Array;
  readonly triangles: Uint32Array;
}

export function vertexAt(values: Float64Array, index: number): Point3 {
  return [values[3 * index] as number, values[3 * index + 1] as number, values[3 * index + 2] as number];
}

export function cornersAt({ positions, triangles }: Triangles, at: number): [Point3, Point3, Point3] {
  const corner = (offset: number): Point3 => vertexAt(positions, triangles[3 * at + offset] as number);
  return [corner(0), corner(1), corner(2)];
}

/** Its length is twice the triangle's area. */
export function areaVector([a, b, c]: readonly [Point3, Point3, Point3]): Point3 {
  const [px, py, pz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const [qx, qy, qz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
  return [py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx];
}
