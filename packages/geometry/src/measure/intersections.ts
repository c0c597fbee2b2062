import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { longestSide } from "./box-tree.ts";
import { type Contact, joinRuns, Places } from "./crossing/contacts.ts";
import { findRuns } from "./crossing/search.ts";
import type { Touch } from "./crossing/touches.ts";
import { checkSameDimension } from "./deviation.ts";
import { roundingOf } from "./ends.ts";
import { spansOf } from "./spans.ts";

export interface Intersection {
  /** The parameter on the first curve. */
  u: number;
  /** The parameter on the second. */
  v: number;
  point: Point;
  /** Given where the curves run together from here on: the other end of that stretch. */
  overlapEnd?: { u: number; v: number; point: Point };
}

/**
 * Where two curves cross, touch or run together, each place once, in order along `a`. They meet where they come
 * within `tolerance`: by default 1e-10 of the smaller one's size, and never less than rounding. A meeting at the
 * seam of a closed curve is given at its start, and an overlap that passes the seam of `a` comes in two parts.
 */
export function intersections(a: Curve, b: Curve, tolerance?: number): Intersection[] {
  checkSameDimension(a, b);
  return meetings(a, b, tolerance);
}

/** The same for a curve and itself, with `u` below `v`. A cusp does not count, nor do ends that close the curve. */
export function selfIntersections(curve: Curve, tolerance?: number): Intersection[] {
  return meetings(curve, undefined, tolerance);
}

function meetings(a: Curve, other: Curve | undefined, wanted: number | undefined): Intersection[] {
  const b = other ?? a;
  const tolerance = readTolerance(a, b, wanted);
  const [onA, onB] = [new Places(a, tolerance), new Places(b, tolerance)];
  const place = ({ u, v }: Touch): Intersection => ({ u, v, point: a.point(u) });
  const isTrivial = ({ u, v }: Touch): boolean => !other && onA.meet([u, u], [v, v]);
  const overlaps: Contact[] = [];
  const found: Intersection[] = [];
  const points: Touch[][] = [];
  for (const contact of joinRuns(findRuns(a, other, tolerance), onA, onB)) {
    const ends = overlapEnds(contact, onA, onB);
    if (ends) {
      overlaps.push(contact);
      found.push({ ...place(ends[0]), overlapEnd: place(ends[1]) });
    } else if (!contact.runs.some((run) => run.some(isTrivial))) {
      const best = bestOf(contact);
      const u = onA.isSeam(best.u) ? a.domain[0] : best.u;
      const v = onB.isSeam(best.v) ? b.domain[0] : best.v;
      points.push([other || u < v ? { ...best, u, v } : { ...best, u: v, v: u }]);
    }
  }
  // A meeting on a seam was found from both sides, so the points are joined once more.
  for (const contact of joinRuns(points, onA, onB)) {
    const covered = overlaps.some(({ us, vs }) => onA.meet(us, contact.us) && onB.meet(vs, contact.vs));
    if (!covered) found.push(place(bestOf(contact)));
  }
  return found.sort((p, q) => p.u - q.u || p.v - q.v);
}

function readTolerance(a: Curve, b: Curve, wanted: number | undefined): number {
  if (wanted !== undefined && readNumber("tolerance", wanted) <= 0) {
    throw new GeometryError("tolerance", `must be positive, got ${wanted}`);
  }
  const size = Math.min(longestSide(spansOf(a).tree), longestSide(spansOf(b).tree));
  const rounding = (curve: Curve): number => (longestSide(spansOf(curve).tree) > 0 ? roundingOf(curve) : 0);
  return Math.max(wanted ?? 1e-10 * size, rounding(a), rounding(b));
}

function bestOf({ runs }: Contact): Touch {
  return runs.flat().reduce((best, touch) => (touch.rank < best.rank ? touch : best));
}

/** Spans are analytic, so curves that truly run together part only at a joint. A tangency fades out anywhere. */
function overlapEnds({ runs }: Contact, onA: Places, onB: Places): [Touch, Touch] | undefined {
  const apart = (p: Touch, q: Touch): boolean =>
    !onA.reaches(Math.min(p.u, q.u), Math.max(p.u, q.u)) &&
    !onB.reaches(Math.min(p.v, q.v), Math.max(p.v, q.v));
  const byU = (p: Touch, q: Touch): number => p.u - q.u;
  const joints = runs.flatMap((run) => run.filter(({ atJoint }) => atJoint)).sort(byU);
  if (joints.length === 0) return undefined;
  const [from, to] = [joints[0].u, joints[joints.length - 1].u];
  // A run of no length may lie on the wrong side of a seam.
  const shared = runs
    .filter((run) => apart(run[0], run[run.length - 1]))
    .flatMap((run) => run.filter(({ u }) => onA.reaches(u, from) && onA.reaches(to, u)))
    .sort(byU);
  const [first, last] = [shared[0], shared[shared.length - 1]];
  return first && !onA.reaches(first.u, last.u) ? [first, last] : undefined;
}
