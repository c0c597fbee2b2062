import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { cross } from "../measure/direction.ts";
import { add, distance, dot, norm, scale, subtract } from "../numeric/vector.ts";
import { readNonZero } from "../shapes/read.ts";
import type { Point } from "../spec/types.ts";
import { createSurface } from "../surface/index.ts";
import type { Surface } from "../surface/types.ts";
import { profileOf, readCurve, readSpacePoint, readVector, samplesOf } from "./space.ts";
import { closedTurn, FULL_TURN, openTurn } from "./turn.ts";

export interface RevolveOptions {
  /** A point on the axis, the origin by default. */
  origin?: Point;
  /** The axis's direction, y by default. */
  axis?: Point;
  /** Radians, by the right-hand rule, up to a full turn either way, which is the default. */
  angle?: number;
}

const ROUNDING = 1e-12;

/**
 * The surface that a curve sweeps about an axis: exactly circular, with the angle even in v and the curve itself
 * along u at v = 0. A full turn is closed, and runs whichever way makes ∂u × ∂v point outward.
 */
export function revolve(curve: Curve, options: RevolveOptions = {}): Surface {
  const { basis, points } = profileOf(readCurve("curve", curve));
  const origin = readSpacePoint("origin", options.origin ?? [0, 0, 0]);
  const direction = readVector("axis", options.axis ?? [0, 1, 0]);
  const axis = direction.map((value) => value / norm(direction)) as Point;
  const angle = readNonZero("angle", options.angle ?? FULL_TURN);
  if (Math.abs(angle) > FULL_TURN + ROUNDING) {
    throw new GeometryError("angle", `must be at most a full turn (2π) either way, got ${angle}`);
  }
  const footOf = (point: Point): Point => add(origin, scale(axis, dot(subtract(point, origin), axis)));
  if (points.every((point) => distance(point, footOf(point)) <= ROUNDING * distance(point, origin))) {
    throw new GeometryError("curve", "must not lie along the axis, where it sweeps no surface");
  }
  const full = Math.abs(angle) > FULL_TURN - ROUNDING;
  const turn = full ? closedTurn(-sweptVolume(curve, footOf, axis) || angle) : openTurn(angle);
  const rings = points.map((point) => {
    const foot = footOf(point);
    const radial = subtract(point, foot);
    const sideways = cross(axis, radial);
    return turn.controls.map(({ cos, sin }) => add(foot, add(scale(radial, cos), scale(sideways, sin))));
  });
  return createSurface({ kind: "tensor", u: basis, v: turn.basis, points: rings });
}

/** In proportion to the volume between the surface and the axis: positive if the outer wall runs up the axis. */
function sweptVolume(curve: Curve, footOf: (point: Point) => Point, axis: Point): number {
  const samples = samplesOf(curve, 16 * curve.spec.points.length);
  const radii = samples.map((point) => distance(point, footOf(point)));
  return samples.slice(1).reduce((sum, point, i) => {
    const [a, b] = [radii[i], radii[i + 1]];
    return sum + (a * a + a * b + b * b) * dot(subtract(point, samples[i]), axis);
  }, 0);
}
