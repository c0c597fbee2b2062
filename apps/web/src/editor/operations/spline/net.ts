import { type AhSplineSpec, LIMITS, type Point } from "@tautline/geometry";

export interface Interval {
  readonly length: number;
  readonly alpha: number;
}

export interface Node {
  readonly point: Point;
  readonly weight: number;
}

/**
 * A spline in a form whose points and knot intervals can be spliced. Open or closed, the basis function of
 * point `i` covers the intervals `i` to `i + degree`; on a closed spline they run round.
 */
export interface SplineNet {
  readonly degree: number;
  readonly closed: boolean;
  readonly nodes: readonly Node[];
  readonly intervals: readonly Interval[];
}

export function wrap(index: number, count: number): number {
  return ((index % count) + count) % count;
}

function rotate<Item>(items: readonly Item[], by: number): Item[] {
  const first = wrap(by, items.length);
  return items.slice(first).concat(items.slice(0, first));
}

export function knotsOf({ knots, closed, degree, points }: AhSplineSpec): number[] {
  if (knots) return knots;
  const repeats = closed ? 0 : degree;
  const last = points.length - repeats;
  return Array.from({ length: last + 2 * repeats + 1 }, (_, i) => Math.min(Math.max(i - repeats, 0), last));
}

/** In the spec's own order. */
export function intervalsOf(spec: AhSplineSpec): Interval[] {
  const { alpha = 0 } = spec;
  const knots = knotsOf(spec);
  return knots.slice(1).map((knot, index) => ({
    length: knot - (knots[index] as number),
    alpha: Array.isArray(alpha) ? (alpha[index] as number) : alpha,
  }));
}

/** The nearest alpha that the interval can take. */
export function usableAlpha({ length, alpha }: Interval): number {
  if (alpha * length <= -Math.PI * (1 - 1e-9)) return (-0.999 * Math.PI) / length;
  return Math.min(alpha, LIMITS.alphaLength / length);
}

/** One number if that will do for all the intervals. */
export function alphaOf(intervals: readonly Interval[]): number | number[] {
  const [first = 0, ...others] = intervals.filter(({ length }) => length > 0).map(usableAlpha);
  return others.every((alpha) => alpha === first) ? first : intervals.map(usableAlpha);
}

export function toNet(spec: AhSplineSpec): SplineNet {
  const { degree, closed = false, points, weights } = spec;
  const nodes = points.map((point, index) => ({ point, weight: weights?.[index] ?? 1 }));
  return { degree, closed, nodes, intervals: rotate(intervalsOf(spec), closed ? -degree : 0) };
}

/** Leaves out default knots and weights, since only such a spline merges teammates' new points. */
export function toSpec({ degree, closed, nodes, intervals: aligned }: SplineNet): AhSplineSpec {
  const intervals = rotate(aligned, closed ? degree : 0);
  const knots = [0];
  for (const { length } of intervals) knots.push((knots.at(-1) as number) + length);
  const spec: AhSplineSpec = {
    kind: "ah-spline",
    degree,
    points: nodes.map(({ point }) => point),
    alpha: alphaOf(intervals),
    ...(closed && { closed }),
    ...(nodes.some(({ weight }) => weight !== 1) && { weights: nodes.map(({ weight }) => weight) }),
  };
  return knotsOf(spec).every((knot, index) => knot === knots[index]) ? spec : { ...spec, knots };
}

export function intervalAt({ intervals, closed }: SplineNet, index: number): Interval | undefined {
  return intervals[closed ? wrap(index, intervals.length) : index];
}

export function isEmptyAt(net: SplineNet, index: number): boolean {
  return intervalAt(net, index)?.length === 0;
}

/** The intervals of the domain, by their distance from a place, out to where one must have a length. */
export function intervalsNear(net: SplineNet, place: number): number[] {
  const reach = 2 * net.degree + 2;
  return Array.from({ length: 2 * reach + 1 }, (_, step) => Math.round(place) - reach + step)
    .filter((index) => net.closed || (index >= net.degree && index < net.nodes.length))
    .sort((a, b) => Math.abs(a - place) - Math.abs(b - place));
}

export function nearestFullInterval(net: SplineNet, place: number): number {
  return intervalsNear(net, place).find((index) => !isEmptyAt(net, index)) as number;
}

/** Adds a point and an interval, or takes them away if `added` is left out. */
export function spliceNet(
  net: SplineNet,
  at: { node: number; interval: number },
  added?: { node: Node; interval: Interval },
): SplineNet {
  const { nodes, intervals, closed } = net;
  // Past the seam, the change belongs to another lap, and must not shift this lap's intervals against its points.
  const laps = closed ? Math.floor(at.interval / intervals.length) : 0;
  const index = at.interval - laps * intervals.length;
  return added
    ? {
        ...net,
        nodes: nodes.toSpliced(at.node, 0, added.node),
        intervals: rotate(intervals.toSpliced(index, 0, added.interval), laps),
      }
    : { ...net, nodes: nodes.toSpliced(at.node, 1), intervals: rotate(intervals.toSpliced(index, 1), -laps) };
}

/** Whether the knots make the curve pass through this control point. */
export function isCornerAt(net: SplineNet, index: number): boolean {
  for (let step = 1; step < net.degree; step++) if (!isEmptyAt(net, index + step)) return false;
  return true;
}
