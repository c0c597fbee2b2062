import { EditError } from "@tautline/document";
import { type CurveSpec, growMatrix, LIMITS, neutralMatrix, type Point } from "@tautline/geometry";
import { between, gapBetween, isClosed, shareAlong } from "../operations/polygon.ts";
import {
  type Interval,
  intervalAt,
  intervalsNear,
  isCornerAt,
  isEmptyAt,
  nearestFullInterval,
  type SplineNet,
  spliceNet,
  toNet,
  toSpec,
} from "../operations/spline/net.ts";

export interface Recounted {
  readonly spec: CurveSpec;
  /** What else had to change. */
  readonly note?: string;
}

function checkRoom({ kind, points }: CurveSpec): void {
  const most = kind === "ah-spline" ? LIMITS.points : LIMITS.degree + 1;
  if (points.length < most) return;
  const advice = kind === "ah-spline" ? "Split or simplify it." : "Change its kind to Spline for more.";
  throw new EditError(`This curve has ${most} control points, the most that it can. ${advice}`);
}

/** The curve with one more control point, and the index that this has in the end. */
export function withPoint(spec: CurveSpec, index: number, point: Point): Recounted & { index: number } {
  checkRoom(spec);
  const points = spec.points.toSpliced(index, 0, point);
  switch (spec.kind) {
    case "ah-spline": {
      const net = toNet(spec);
      const interval = nearestFullInterval(net, index + (net.degree - 1) / 2);
      const added = { node: { point, weight: 1 }, interval: intervalAt(net, interval) as Interval };
      return { spec: toSpec(spliceNet(net, { node: index, interval }, added)), index };
    }
    case "ah-bezier":
      return { spec: { ...spec, points, weights: spec.weights?.toSpliced(index, 0, 1) }, index };
    case "quasi-bezier": {
      if (spec.matrix.length <= LIMITS.degree) {
        return { spec: { ...spec, points, matrix: growMatrix(spec.matrix) }, index };
      }
      const matrix = neutralMatrix(LIMITS.degree, points.length - 1);
      return { spec: { ...spec, points, matrix }, index, note: "The shape matrix is back at neutral." };
    }
    case "hyperbolic-bezier": {
      const reach = (other: Point | undefined): number => (other ? gapBetween(point, other) : -1);
      const before = reach(points[index - 1]) >= reach(points[index + 1]);
      const middle = between(point, points[before ? index - 1 : index + 1] as Point, 0.5);
      return {
        spec: { ...spec, points: points.toSpliced(before ? index : index + 1, 0, middle) },
        index: before ? index + 1 : index,
        note: "A hyperbolic Bézier curve has an odd number of control points, so it gained two.",
      };
    }
  }
}

/** Whether the interval can go without so many knots falling together that the curve breaks. */
function canSpare(net: SplineNet, index: number): boolean {
  if (isEmptyAt(net, index)) return true;
  const [before, after] = [-1, 1].map((way) => {
    let count = 0;
    while (isEmptyAt(net, index + way * (count + 1))) count++;
    return count;
  }) as [number, number];
  return before === 0 || after === 0 || before + after < net.degree;
}

function withoutNode(net: SplineNet, index: number): SplineNet {
  const { degree, nodes, intervals, closed } = net;
  if (!closed && nodes.length === degree + 1) {
    return {
      ...net,
      degree: degree - 1,
      nodes: nodes.toSpliced(index, 1),
      intervals: intervals.slice(1, -1),
    };
  }
  const spare = intervalsNear(net, index + degree / 2).filter((at) => canSpare(net, at));
  // A full interval goes if one can, so that the corners nearby stay corners.
  const full = spare.find((at) => !isEmptyAt(net, at) && at >= index && at <= index + degree);
  const interval = (isCornerAt(net, index) ? undefined : full) ?? (spare[0] as number);
  return spliceNet(net, { node: index, interval });
}

/** The inner point that lies nearest the edge that would replace it. */
function leastMissed(points: readonly Point[]): number {
  const gaps = points.slice(1, -1).map((point, i) => {
    const [from, to] = [points[i] as Point, points[i + 2] as Point];
    return gapBetween(point, between(from, to, shareAlong(from, to, point)));
  });
  return 1 + gaps.indexOf(Math.min(...gaps));
}

export function withoutPoints(spec: CurveSpec, indices: readonly number[]): Recounted {
  const gone = new Set(indices);
  const stays = (_: unknown, index: number): boolean => !gone.has(index);
  const points = spec.points.filter(stays);
  const least = isClosed(spec) || spec.kind === "hyperbolic-bezier" || spec.kind === "quasi-bezier" ? 3 : 2;
  if (points.length < least) throw new EditError(`This curve needs at least ${least} control points.`);
  switch (spec.kind) {
    case "ah-spline": {
      const net = [...gone].sort((a, b) => b - a).reduce(withoutNode, toNet(spec));
      const lowered = `With ${points.length} control points, the spline's degree is now ${net.degree}.`;
      return { spec: toSpec(net), note: net.degree < spec.degree ? lowered : undefined };
    }
    case "ah-bezier":
      return { spec: { ...spec, points, weights: spec.weights?.filter(stays) } };
    case "quasi-bezier":
      return {
        spec: {
          ...spec,
          points,
          matrix: neutralMatrix(spec.matrix.length - 1 - gone.size, points.length - 1),
        },
        note: "The shape matrix is smaller now, and back at neutral.",
      };
    case "hyperbolic-bezier":
      if (points.length % 2 === 1) return { spec: { ...spec, points } };
      return {
        spec: { ...spec, points: points.toSpliced(leastMissed(points), 1) },
        note: "A hyperbolic Bézier curve has an odd number of control points, so one more went.",
      };
  }
}
