import { createSurface, type Point3, type SurfaceSpec } from "@tautline/geometry";

/** A small piece of a surface, as the picture shows it. */
export interface Facet {
  /** Four corners, coordinates interleaved. */
  corners: Float64Array;
  /** Greater is nearer. */
  depth: number;
  /** From 0 in the shade to 1 facing the light. */
  light: number;
}

const [TURN, TILT] = [(35 * Math.PI) / 180, (22 * Math.PI) / 180];
/** From the upper left, in the view's own axes. */
const LIGHT: Point3 = [-0.48, 0.6, 0.64];

/** A three-quarter view, from the right and above: across, up and towards the eye. */
export function fromCorner(x: number, y: number, z: number): Point3 {
  const near = x * Math.sin(TURN) + z * Math.cos(TURN);
  return [
    x * Math.cos(TURN) - z * Math.sin(TURN),
    y * Math.cos(TILT) - near * Math.sin(TILT),
    y * Math.sin(TILT) + near * Math.cos(TILT),
  ];
}

/** Either side may be the one that is seen. */
function lightOn([a, b, c, d]: [Point3, Point3, Point3, Point3]): number {
  const diagonal = (from: Point3, to: Point3): Point3 => [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const [p, q] = [diagonal(a, c), diagonal(b, d)];
  const [x, y, z] = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  const facing = ((z < 0 ? -1 : 1) * (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2])) / Math.hypot(x, y, z);
  return Number.isFinite(facing) ? (1 + facing) / 2 : 0.5;
}

/** The surface as `cells` × `cells` facets, and a few lines across it for when it is too small for them. */
export function facetsOf(spec: SurfaceSpec, cells: number): { facets: Facet[]; lines: Float64Array[] } {
  const grid = createSurface(spec).grid(cells + 1, cells + 1);
  const at = (row: number, column: number): Point3 => {
    const start = 3 * (row * (cells + 1) + column);
    return fromCorner(grid[start] as number, grid[start + 1] as number, grid[start + 2] as number);
  };
  const flat = (points: Point3[]): Float64Array =>
    Float64Array.from(points.flatMap((point) => point.slice(0, 2)));
  const facets = Array.from({ length: cells * cells }, (_, index): Facet => {
    const [i, j] = [Math.floor(index / cells), index % cells];
    const corners: [Point3, Point3, Point3, Point3] = [
      at(i, j),
      at(i + 1, j),
      at(i + 1, j + 1),
      at(i, j + 1),
    ];
    return {
      corners: flat(corners),
      depth: corners.reduce((sum, [, , z]) => sum + z, 0),
      light: lightOn(corners),
    };
  });
  const lines = Array.from({ length: cells + 1 }, (_, row) =>
    flat(Array.from({ length: cells + 1 }, (_, column) => at(row, column))),
  );
  return { facets, lines };
}
