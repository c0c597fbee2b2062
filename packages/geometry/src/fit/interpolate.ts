import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { norm, scale } from "../numeric/vector.ts";
import { checkAlpha } from "../spec/alpha.ts";
import { readNumbers, readPoints } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { Frame } from "./frame.ts";
import { readFlag, readSplineOptions, type SplineOptions } from "./options.ts";
import { separation, withoutRepeats } from "./polyline.ts";
import { clampEnds, longestStep, SplineSpace } from "./space.ts";

export interface InterpolateOptions extends SplineOptions {
  /**
   * How `u` advances from point to point: by their distance (the default), by its square root, or evenly.
   * Or each point's own `u`, rising, with one more on a closed curve; alpha then applies to those units.
   */
  parameters?: "chord" | "centripetal" | "uniform" | number[];
  /** The direction at an end of an open curve. With an array of `parameters`, the derivative itself. */
  startTangent?: Point;
  endTangent?: Point;
  /** Whether an end with no tangent has no second derivative, as CAD programs draw fit points. */
  naturalEnds?: boolean;
}

/** A value that the curve, or one of its derivatives, must take. */
interface Condition {
  readonly u: number;
  readonly order: number;
  readonly target: Point;
}

const EXPONENTS = { chord: 1, centripetal: 0.5, uniform: 0 };
/** Points this near, as a share of their size, count as equal. */
const EQUAL = 1e-12;
const GREATEST_MISS = 1e-10;

/**
 * An AH spline through the points, in order, in linear time. Equal points in a row count once, and the degree
 * drops if the points are too few for it. A closed curve of even degree starts halfway before the first point.
 * Refuses a degree so high for these points that rounding would miss them by 1e-10 of their size.
 */
export function interpolate(points: readonly Point[], options: InterpolateOptions = {}): Curve {
  const given = readPoints(points);
  const { degree: wanted, alpha, closed } = readSplineOptions(options);
  const frame = new Frame(given);
  const explicit = Array.isArray(options.parameters);
  const local = given.map((point) => frame.enter(point));
  const data = explicit ? local : withoutRepeats(local, closed, EQUAL);
  if (data.length === 1) data.push(data[0]);
  const sites = sitesOf(closed ? [...data, data[0]] : data, options.parameters);
  const conditions = data.map((target, i): Condition => ({ u: sites[i], order: 0, target }));
  const [start, end] = endConditions(data, sites, options, frame);
  if (start) conditions.splice(1, 0, start);
  if (end) conditions.splice(-1, 0, end);
  if (conditions.length > LIMITS.points) {
    throw new GeometryError(
      "points",
      `must number at most ${LIMITS.points}, counting each end condition as one`,
    );
  }
  const degree = closed ? wanted : Math.min(wanted, conditions.length - 1);
  const places = conditions.map(({ u }) => u);
  const breaks = closed ? closedKnots(sites, degree) : openKnots(places, degree);
  const longest = longestStep(breaks);
  const unit = explicit ? 1 : longest;
  checkAlpha(alpha, longest / unit);
  const knots = breaks.map((knot) => (explicit ? knot : (knot - breaks[0]) / unit));
  const scaled = conditions.map(({ u, order, target }) => ({
    u: explicit ? u : (u - breaks[0]) / unit,
    order,
    target: scale(target, unit ** order),
  }));
  return createCurve({
    kind: "ah-spline",
    degree,
    alpha,
    points: solve(new SplineSpace(knots, degree, alpha, closed), scaled, closed).map((p) => frame.leave(p)),
    knots: closed ? knots : clampEnds(knots, degree),
    ...(closed && { closed }),
  });
}

function sitesOf(path: readonly Point[], parameters: InterpolateOptions["parameters"] = "chord"): number[] {
  if (Array.isArray(parameters)) {
    const sites = readNumbers("parameters", parameters, path.length, "one for each point, and one to close");
    const bad = sites.findIndex((u, i) => i > 0 && !(u - sites[i - 1] >= 2 / LIMITS.magnitude));
    if (bad < 0) return sites;
    throw new GeometryError(`parameters[${bad}]`, `must rise, got ${sites[bad]} after ${sites[bad - 1]}`);
  }
  if (!Object.hasOwn(EXPONENTS, parameters)) {
    const names = Object.keys(EXPONENTS).join(", ");
    throw new GeometryError("parameters", `must be ${names} or an array, got ${describeValue(parameters)}`);
  }
  const sites = [0];
  for (let i = 1; i < path.length; i++) {
    const step = separation(path[i - 1], path[i]) ** EXPONENTS[parameters] || 1;
    sites.push(sites[i - 1] + Math.max(step, 16 * Number.EPSILON * sites[i - 1]));
  }
  return sites;
}

function endConditions(
  data: readonly Point[],
  sites: readonly number[],
  options: InterpolateOptions,
  frame: Frame,
): (Condition | undefined)[] {
  const { degree, closed } = readSplineOptions(options);
  const natural = readFlag("naturalEnds", options.naturalEnds) && !closed && degree > 2;
  return (["startTangent", "endTangent"] as const).map((field, side) => {
    const [end, next] = side === 0 ? [0, 1] : [data.length - 1, data.length - 2];
    const u = sites[end];
    if (options[field] === undefined) return natural ? { u, order: 2, target: scale(data[0], 0) } : undefined;
    if (closed || degree === 1) {
      throw new GeometryError(field, "must be left out on a closed curve and at degree 1");
    }
    const tangent = readNumbers(field, options[field], data[0].length, "the points' dimension") as Point;
    if (Array.isArray(options.parameters)) return { u, order: 1, target: scale(tangent, 1 / frame.unit) };
    const length = norm(tangent);
    if (length === 0) throw new GeometryError(field, "must have a direction, got a zero vector");
    const speed = separation(data[end], data[next]) / Math.abs(u - sites[next]);
    return { u, order: 1, target: tangent.map((value) => (value / length) * speed) as Point };
  });
}

/** Knots stand on the sites at an odd degree and between them at an even one, which keeps the system regular. */
function openKnots(sites: readonly number[], degree: number): number[] {
  const knots = [sites[0]];
  for (let i = 1; i + degree < sites.length; i++) {
    knots.push((sites[i + ((degree - 1) >> 1)] + sites[i + (degree >> 1)]) / 2);
  }
  return [...knots, sites[sites.length - 1]];
}

function closedKnots(sites: number[], degree: number): number[] {
  if (degree % 2 === 1) return sites;
  const lastStep = sites[sites.length - 1] - sites[sites.length - 2];
  return sites.map((u, i) => (i === 0 ? u - lastStep / 2 : (sites[i - 1] + u) / 2));
}

function solve(space: SplineSpace, conditions: readonly Condition[], closed: boolean): Point[] {
  const system = space.system(conditions[0].target.length);
  if (!closed) {
    system.pin(0, conditions[0].target);
    system.pin(conditions.length - 1, conditions[conditions.length - 1].target);
  }
  for (const { u, order, target } of closed ? conditions : conditions.slice(1, -1)) {
    const first = space.evaluate(u, order);
    system.add(first, space.values, target, order === 0 ? 1 : 1 / Math.hypot(...space.values));
  }
  const points = system.solve() as Point[];
  for (const { u, order, target } of conditions) {
    if (order === 0 && !(separation(space.at(points, u), target) <= GREATEST_MISS)) {
      throw new GeometryError(
        "degree",
        "must be lower, or alpha nearer 0: through these points the curve swings too far to be computed",
      );
    }
  }
  return points;
}
