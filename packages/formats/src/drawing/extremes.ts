import { ArcFrame } from "./arc.ts";
import { between, endOf, type Segment, startOf, type Vector } from "./segment.ts";

const AXES = [0, 1] as const;

/** Points of the segment that have the same box as it: its ends, and where it turns back on an axis. */
export function extremesOf(segment: Segment): Vector[] {
  const ends = [startOf(segment), endOf(segment)];
  if (segment.kind === "arc") {
    const frame = new ArcFrame(segment);
    return [
      ...ends,
      ...AXES.map((axis) => frame.point(Math.atan(frame.along[axis] / frame.across[axis]) || 0)),
    ];
  }
  if (segment.points.length === 2) return ends;
  const turns = AXES.flatMap((axis) => turnsOf(segment.points.map((point) => point[axis])));
  return [...ends, ...turns.filter((t) => t > 0 && t < 1).map((t) => pointAt(segment.points, t))];
}

/** The roots of a quadratic's or cubic's derivative. One that does not exist is NaN or infinite. */
function turnsOf([p0 = 0, p1 = 0, p2 = 0, p3]: number[]): number[] {
  const [b, c] = [p2 - p1 - (p1 - p0), p1 - p0];
  if (p3 === undefined) return [-c / b];
  const a = p3 - p0 - 3 * (p2 - p1);
  // This form does not cancel when `a` is small.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  return [q / a, c / q];
}

function pointAt(points: readonly Vector[], t: number): Vector {
  if (points.length === 1) return points[0] as Vector;
  return pointAt(
    points.slice(1).map((point, at) => between(points[at] as Vector, point, t)),
    t,
  );
}
