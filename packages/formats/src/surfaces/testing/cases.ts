import {
  createSurface,
  extrude,
  hyperbolicParaboloid,
  hyperboloid,
  type Point,
  polyline,
  refineLocally,
  reverseSurface,
  type Surface,
  sphere,
  torus,
  toTSpline,
} from "@tautline/geometry";

export interface SurfaceCase {
  readonly surface: Surface;
  readonly area: number;
  /** Only a closed one has any. */
  readonly volume?: number;
  /** From the surface's own equation. */
  distance(point: readonly number[]): number;
}

const { PI, abs, hypot, min } = Math;

const ball: SurfaceCase = {
  surface: sphere({ radius: 10 }),
  area: 400 * PI,
  volume: (4000 * PI) / 3,
  distance: (point) => abs(hypot(...point) - 10),
};

const ring: SurfaceCase = {
  surface: torus({ radius: 10, tubeRadius: 3 }),
  area: 120 * PI ** 2,
  volume: 180 * PI ** 2,
  distance: ([x = 0, y = 0, z = 0]) => abs(hypot(hypot(x, z) - 10, y) - 3),
};

function refined(surface: Surface): Surface {
  const at = ([start, end]: readonly [number, number], share: number): number =>
    start + share * (end - start);
  return [0.13, 0.17, 0.61].reduce(
    (last, share) => refineLocally(last, at(last.domain.u, share), at(last.domain.v, 1 - share)),
    toTSpline(surface),
  );
}

const planar = (...values: number[]): Point[] =>
  values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1] as number] as Point]));

export const SURFACES: Readonly<Record<string, SurfaceCase>> = {
  sphere: ball,
  "sphere inside out": { ...ball, surface: reverseSurface(ball.surface, "v") },
  torus: ring,
  "refined T-spline": { ...ring, surface: refined(ring.surface) },
  "square tube": {
    surface: extrude(polyline(planar(-5, -5, 5, -5, 5, 5, -5, 5), { closed: true }), [0, 0, -7]),
    area: 280,
    distance: ([x = 0, y = 0]) => min(abs(abs(x) - 5), abs(abs(y) - 5)),
  },
  "rational quarter of a cylinder": {
    surface: createSurface({
      kind: "tensor",
      u: { kind: "ah-bezier" },
      v: { kind: "ah-bezier" },
      points: planar(10, 0, 10, 10, 0, 10).map(([x, y]) => [0, 4].map((z): Point => [x, y, z])),
      weights: [1, Math.SQRT1_2, 1].map((weight) => [weight, weight]),
    }),
    area: 20 * PI,
    distance: ([x = 0, y = 0]) => abs(hypot(x, y) - 10),
  },
};

export const SADDLE = hyperbolicParaboloid({ width: 20, depth: 10, rise: 3 }).spec;
/** Some 100 m tall, in millimetres. */
export const TOWER = hyperboloid({ a: 20_000, b: 50_000, start: -1.2, end: 0.5 }).spec;
