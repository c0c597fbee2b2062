import { type AhSplineSpec, LIMITS } from "@tautline/geometry";
import { apply, type Matrix, type Position } from "../transform.ts";
import { coincide, type Segment, type Subpath } from "./pen.ts";

/** Knot intervals stay within this factor of 1, so that their running sum keeps its digits. */
const WIDEST_INTERVAL = 64;

export function degreeOf(segments: readonly Segment[]): number {
  return segments.reduce((degree, { handles }) => Math.max(degree, handles.length + 1), 1);
}

/** A subpath as one exact spline, in linear time; as several if it has too many points for one. */
export function splinesOf({ from, segments }: Subpath, matrix: Matrix): AhSplineSpec[] {
  const most = Math.floor((LIMITS.points - 1) / degreeOf(segments));
  const splines: AhSplineSpec[] = [];
  for (let first = 0; first < segments.length; first += most) {
    const run = segments.slice(first, first + most);
    const closed = run.length === segments.length && coincide(from, (run.at(-1) as Segment).to);
    const spline = splineOf(segments[first - 1]?.to ?? from, run, closed);
    spline.points = spline.points.map((point) => apply(matrix, point as Position));
    splines.push(spline);
  }
  return splines;
}

/**
 * Each segment is a knot interval. A corner is a knot of full multiplicity. Where tangents agree, the next
 * interval gets the length that makes the derivatives agree too, and then the joint needs no control point.
 */
function splineOf(from: Position, segments: readonly Segment[], closed: boolean): AhSplineSpec {
  const degree = degreeOf(segments);
  const pieces = segments.map((segment, i) => raise(segments[i - 1]?.to ?? from, segment, degree));
  const points: Position[] = [];
  const knots = [0];
  const alphas: number[] = [];
  let [start, length] = [0, 1];
  for (const [i, piece] of pieces.entries()) {
    const isLast = i === pieces.length - 1;
    const next = isLast && closed ? pieces[0] : pieces[i + 1];
    const wanted = next ? length * smoothRatio(piece, next) : Number.NaN;
    const isUnit = Math.abs(wanted - 1) < 1e-12;
    const isSmooth = isUnit || (!isLast && wanted <= WIDEST_INTERVAL && wanted >= 1 / WIDEST_INTERVAL);
    const end = start + length;
    points.push(...piece.handles);
    if (!isSmooth) points.push(piece.to);
    for (let repeat = 0; repeat < degree - Number(isSmooth); repeat++) {
      knots.push(end);
      alphas.push(repeat === 0 && piece.angle > 0 ? -piece.angle / (end - start) : 0);
    }
    [start, length] = [end, isSmooth && !isUnit ? wanted : 1];
  }

  const spline: AhSplineSpec = { kind: "ah-spline", degree, points };
  const clamp = new Array<number>(closed ? 0 : degree).fill(0);
  points.unshift(closed ? (points.pop() as Position) : from);
  if (closed) spline.closed = true;
  if (
    knots.some((knot, i) => knot !== Math.min(i, pieces.length)) ||
    (closed && knots.length > pieces.length + 1)
  ) {
    spline.knots = closed ? knots : [...clamp, ...knots, start];
  }
  if (pieces.some(({ angle }) => angle > 0)) {
    const isEven = alphas.every((alpha, i) => alpha === alphas[0] || knots[i] === knots[i + 1]);
    spline.alpha = isEven ? alphas[0] : closed ? alphas : [...clamp, ...alphas, 0];
  }
  return spline;
}

/** How much of a piece's end derivative separates its end from the next control point. */
function handleShare(angle: number, degree: number): number {
  if (angle === 0) return 1 / degree;
  if (degree === 2) return Math.tan(angle / 2) / angle;
  // (angle − sin angle) / angle³ as a series, since the difference cancels on a flat arc.
  let series = 1;
  for (let k = 25; k > 3; k -= 2) series = 1 - (series * angle * angle) / (k * (k - 1));
  return series / 3 / (Math.sin(angle / 2) / (angle / 2)) ** 2;
}

function between(a: Position, b: Position, share: number): Position {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** The same segment with the handles of a higher degree. */
function raise(from: Position, segment: Segment, degree: number): Segment {
  const { handles, to, angle } = segment;
  if (handles.length === degree - 1) return segment;
  const corner = handles[0] ?? between(from, to, 0.5);
  if (degree === 2) return { handles: [corner], to, angle };
  const share = handleShare(angle, 3) / handleShare(angle, 2);
  return { handles: [between(from, corner, share), between(to, corner, share)], to, angle };
}

/** The ratio of knot intervals at which two pieces have one derivative. NaN at a corner. */
function smoothRatio(before: Segment, after: Segment): number {
  const [a, joint, b] = [before.handles.at(-1), before.to, after.handles[0]];
  if (!a || !b) return Number.NaN;
  const entering = Math.hypot(joint[0] - a[0], joint[1] - a[1]);
  const leaving = Math.hypot(b[0] - joint[0], b[1] - joint[1]);
  if (!coincide(joint, between(a, b, entering / (entering + leaving)))) return Number.NaN;
  const degree = before.handles.length + 1;
  return (leaving * handleShare(before.angle, degree)) / (entering * handleShare(after.angle, degree));
}
