import { type AhSplineSpec, type CurveSpec, createCurve, elevate, type Point } from "@tautline/geometry";
import { between, gapBetween, isClosed, splineOnPolygon } from "../operations/polygon.ts";
import {
  type Interval,
  intervalAt,
  isCornerAt,
  isEmptyAt,
  type Node,
  nearestFullInterval,
  type SplineNet,
  spliceNet,
  toNet,
  toSpec,
  wrap,
} from "../operations/spline/net.ts";

const nets = new WeakMap<AhSplineSpec, SplineNet>();

export function isEnd(spec: CurveSpec, index: number): boolean {
  return !isClosed(spec) && (index === 0 || index === spec.points.length - 1);
}

export function isCorner(spec: CurveSpec, index: number): boolean {
  if (spec.kind !== "ah-spline") return false;
  const net = nets.get(spec) ?? toNet(spec);
  nets.set(spec, net);
  return isCornerAt(net, index);
}

function fullIntervalNear(net: SplineNet, index: number): Interval {
  return intervalAt(net, nearestFullInterval(net, index + net.degree / 2)) as Interval;
}

/** Each stretch between corners needs `degree` edges, so a shorter one gains points on the edge beside `node`. */
function withRoom(start: SplineNet, node: Node, way: 1 | -1): SplineNet {
  const { degree, closed, nodes } = start;
  const from = nodes.indexOf(node);
  const stops = (at: number): boolean =>
    isCornerAt(start, at) || (closed ? wrap(at, nodes.length) === from : at === 0 || at === nodes.length - 1);
  let edges = 1;
  while (edges < degree && !stops(from + way * edges)) edges++;
  const neighbour = (nodes[wrap(from + way, nodes.length)] as Node).point;
  const interval = fullIntervalNear(start, from);
  const missing = degree - edges;
  let net = start;
  for (let count = 0; count < missing; count++) {
    const index = net.nodes.indexOf(node);
    const corner = index + way * (edges + count);
    const point = between(neighbour, node.point, (count + 1) / (missing + 1));
    const at =
      way > 0 ? { node: index + 1, interval: corner + 1 } : { node: index, interval: corner + degree };
    net = spliceNet(net, at, { node: { point, weight: 1 }, interval });
  }
  return net;
}

function withCornerAt(start: SplineNet, node: Node, corner: boolean): SplineNet {
  if (isCornerAt(start, start.nodes.indexOf(node)) === corner) return start;
  const net = corner ? withRoom(withRoom(start, node, -1), node, 1) : start;
  const index = net.nodes.indexOf(node);
  const full = fullIntervalNear(net, index);
  const intervals = [...net.intervals];
  for (let step = 0; step <= net.degree; step++) {
    const at = wrap(index + step, intervals.length);
    const inner = step > 0 && step < net.degree;
    if (inner) intervals[at] = corner ? { ...full, length: 0 } : full;
    // One more empty interval beside a corner's would break the curve.
    else if (corner && isEmptyAt(net, at)) intervals[at] = full;
  }
  return { ...net, intervals };
}

/** A spline of a degree that can be smooth, and where the given points are in it. */
function bendable(spec: CurveSpec, indices: readonly number[]): [AhSplineSpec, readonly number[]] {
  if (spec.kind !== "ah-spline") return [splineOnPolygon(spec, Math.min(3, spec.points.length - 1)), indices];
  if (spec.degree > 1) return [spec, indices];
  const cubic = elevate(elevate(createCurve(spec))).spec as AhSplineSpec;
  const places = indices.map((index) => {
    const gaps = cubic.points.map((point) => gapBetween(point, spec.points[index] as Point));
    return gaps.indexOf(Math.min(...gaps));
  });
  return [cubic, places];
}

/** Repeats or spreads knots, so that the curve turns sharply at these inner points or runs smoothly past them. */
export function withCorners(
  spec: CurveSpec,
  indices: readonly number[],
  corner: boolean,
): { spec: CurveSpec; select: readonly number[] } {
  if (indices.every((index) => isCorner(spec, index) === corner)) return { spec, select: indices };
  const [spline, places] = bendable(spec, indices);
  const start = toNet(spline);
  const nodes = places.map((index) => start.nodes[index] as Node);
  const net = nodes.reduce((changed, node) => withCornerAt(changed, node, corner), start);
  return { spec: toSpec(net), select: nodes.map((node) => net.nodes.indexOf(node)) };
}
