import { describeValue, GeometryError } from "../../error.ts";
import { distance, sizeOf } from "../../numeric/vector.ts";
import { refine } from "../../paths/alpha/sweep.ts";
import { readNumbers, readWithin } from "../../spec/fields.ts";
import type { Point } from "../../spec/types.ts";
import { createSurface } from "../../surface/index.ts";
import type { Direction, Point3, Surface, SurfaceSpec } from "../../surface/types.ts";
import { DIRECTIONS } from "../../t-spline/lines.ts";
import { inSpace, readSpacePoint } from "../space.ts";
import type { Pair, SurfaceFamily } from "./family.ts";
import { type Attempt, Pull } from "./pull.ts";
import { seedsOf } from "./seeds.ts";
import { tSplineFamily } from "./t-spline-family.ts";
import { tensorFamily } from "./tensor-family.ts";

export interface SurfacePath {
  /** A polyline over every valid value of the shape parameter, from the least to the greatest. */
  points: Point3[];
}

export interface SurfacePathOptions {
  /** Which of a matrix's `matrixParameters` runs: by default the first. */
  parameter?: number;
}

export interface PassThroughSurfaceOptions {
  /** Prefer a solution near these parameters. In a drag, pass the last result's. */
  near?: readonly [u: number, v: number];
  /** The one direction whose shape parameters may change. With `"u"`, a revolved surface stays round. */
  only?: Direction;
}

export interface PassThroughSurface {
  surface: Surface;
  u: number;
  v: number;
  /** From the target to `surface.point(u, v)`. */
  distance: number;
}

/** How far a path's chords may stray, over the net's size. */
const PATH_TOLERANCE = 1e-4;
/** Without `near`: how many parts of the surface are tried, and how many fresh settings on each. */
const SEEDS = 6;
const RESTARTS = 4;

/** The path of the point at `u`, `v` as one direction's shape parameter runs. With none, the point stays put. */
export function surfacePath(
  surface: Surface,
  u: number,
  v: number,
  direction: Direction,
  { parameter = 0 }: SurfacePathOptions = {},
): SurfacePath {
  const at = [readWithin("u", u, ...surface.domain.u), readWithin("v", v, ...surface.domain.v)] as const;
  const side = DIRECTIONS.indexOf(readDirection("direction", direction));
  const family = familyOf(surface.spec);
  const [alongU, alongV] = family.dials;
  const run = family.dials[side].run(parameter);
  const pointAt = (stop: number): Point[] => {
    const settings =
      side === 0 ? ([run.at(stop), alongV.present] as const) : ([alongU.present, run.at(stop)] as const);
    return [family.member(settings, [0, 0, 0])(...at).point];
  };
  const rounding = 256 * Number.EPSILON * Math.hypot(...surface.point(...at));
  const stops = refine(run.stops, pointAt, Math.max(PATH_TOLERANCE * netSize(surface.spec), rounding));
  return { points: stops.map(([, [point]]) => inSpace(point)) };
}

/**
 * Changes shape parameters only, so that the surface passes through `point` to 1e-9 of its size, or else comes as
 * near as it can. It looks from `near` first, and then wherever the surface is near the point. Of the solutions
 * there it takes the one that changes the parameters least.
 */
export function passThroughSurface(
  surface: Surface,
  point: Point,
  options: PassThroughSurfaceOptions = {},
): PassThroughSurface {
  const target = readSpacePoint("point", point);
  const near = options.near === undefined ? undefined : readNear(surface, options.near);
  const only = options.only === undefined ? undefined : readDirection("only", options.only);
  const family = familyOf(surface.spec);
  const pull = new Pull(surface, family, target, netSize(surface.spec), only);
  const start = near && pull.foot(pull.present, near);
  const attempts = start ? [solve(pull, start, true)] : [];
  if (!attempts.some((attempt) => pull.reaches(attempt))) {
    for (const { at } of seedsOf(surface, target).slice(0, near ? 1 : SEEDS)) {
      const foot = pull.foot(pull.present, at);
      if (!start || foot.distance < 0.999 * start.distance)
        attempts.push(solve(pull, foot, near !== undefined));
    }
  }
  const best = attempts.reduce((a, b) => better(pull, a, b));
  const pulled = pull.change(best) === 0 ? surface : createSurface(family.spec(best.settings));
  const [u, v] = best.at;
  return { surface: pulled, u, v, distance: distance(pulled.point(u, v), target) };
}

/** Descends from the present settings, and if that stops short, from the most promising of others. */
function solve(pull: Pull, start: Attempt, quick: boolean): Attempt {
  if (pull.reaches(start)) return start;
  let best = pull.descend(start);
  for (const other of pull.reaches(best) ? [] : pull.spread(start.at).slice(0, RESTARTS)) {
    // Each new alpha costs a new basis, so a frame of a drag follows only a start that is already better.
    if (quick && other.distance >= best.distance) break;
    best = better(pull, best, pull.descend(other));
    if (pull.reaches(best)) break;
  }
  return pull.reaches(best) ? pull.leastChange(best) : best;
}

function better(pull: Pull, first: Attempt, second: Attempt): Attempt {
  if (pull.reaches(first) && pull.reaches(second))
    return pull.change(second) < pull.change(first) ? second : first;
  // A gain within the search's own error is no reason to jump to other settings.
  return second.distance < first.distance * (1 - 1e-6) ? second : first;
}

function familyOf(spec: SurfaceSpec): SurfaceFamily {
  return spec.kind === "tensor" ? tensorFamily(spec) : tSplineFamily(spec);
}

function netSize(spec: SurfaceSpec): number {
  return sizeOf((spec.kind === "tensor" ? spec.points.flat() : spec.points).map(inSpace)) || 1;
}

function readNear({ domain }: Surface, near: unknown): Pair<number> {
  const [u, v] = readNumbers("near", near, 2, "u and v");
  return [readWithin("near[0]", u, ...domain.u), readWithin("near[1]", v, ...domain.v)];
}

function readDirection(field: string, value: unknown): Direction {
  if (value === "u" || value === "v") return value;
  throw new GeometryError(field, `must be "u" or "v", got ${describeValue(value)}`);
}
