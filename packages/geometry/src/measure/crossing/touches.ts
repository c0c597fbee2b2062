import { RESOLUTION } from "../../bernstein/roots.ts";
import { findRoot } from "../../numeric/roots.ts";
import { add, dot, norm, scale, subtract } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import { directionOf } from "../direction.ts";
import { type Arc, arcPoint, SPREAD } from "./arcs.ts";

/** A pair of parameters at which two curves are within the tolerance. */
export interface Touch {
  readonly u: number;
  readonly v: number;
  /** Among touches that run together, the one of lowest rank stands for all. */
  readonly rank: number;
  readonly atJoint: boolean;
}

/** Both arcs, cut by the plane at `x` along their common axis. */
interface Section {
  readonly x: number;
  readonly s: number;
  readonly t: number;
  readonly gap: Point;
  /** The derivative of the gap by `x`. */
  readonly slope: Point;
}

/**
 * The unbroken runs of touches between two arcs. Both are graphs over the axis that bisects their directions, so
 * their gap is a function of one variable, and a crossing, a tangency and an overlap all cost about the same.
 * Arcs that are nearly parallel are compared in `steps` steps.
 */
export function touchesOf(a: Arc, b: Arc, tolerance: number, steps: number): Touch[][] {
  const alongA = a.direction ?? b.direction ?? (a.offset.map((_, axis) => Number(axis === 0)) as Point);
  const alongB = b.direction ?? alongA;
  const cosine = dot(alongA, alongB);
  const axis = directionOf(add(alongA, scale(alongB, cosine < 0 ? -1 : 1)));
  const [graphA, graphB] = [new Graph(a, axis), new Graph(b, axis)];
  const low = Math.max(Math.min(...graphA.ends), Math.min(...graphB.ends));
  const high = Math.min(Math.max(...graphA.ends), Math.max(...graphB.ends));
  if (low - high > tolerance) return [];
  const sectionAt = (x: number): Section => {
    const [s, t] = [graphA.parameterAt(x), graphB.parameterAt(x)];
    const slope = subtract(graphA.slope(s), graphB.slope(t));
    return { x, s, t, gap: subtract(arcPoint(a, s), arcPoint(b, t)), slope };
  };
  const isNear = ({ gap }: Section): boolean => norm(gap) <= tolerance;
  const count = Math.abs(cosine) > Math.cos(2.5 * SPREAD) && high - low > tolerance ? steps : 1;
  let sections = [sectionAt(low)];
  for (let k = 1; k <= count && high > low; k++) {
    sections.push(sectionAt(k === count ? high : low + ((high - low) * k) / count));
  }
  if (count === 1 || !sections.every(isNear)) {
    // Once it is cut where it turns, the gap has at most one zero from section to section.
    for (const i of axis.keys()) sections = withRoots(sections, sectionAt, () => (at) => at.slope[i]);
    sections = withRoots(sections, sectionAt, (from, to) => {
      const change = directionOf(subtract(to.gap, from.gap));
      return (at) => dot(at.gap, change);
    });
  }
  const runs: Touch[][] = [];
  for (const [i, section] of sections.entries()) {
    if (!isNear(section)) continue;
    if (i === 0 || !isNear(sections[i - 1])) runs.push([]);
    const { s, t, gap, slope } = section;
    // A tangency is placed far better by its parallel tangents than by its gap, which rounding flattens.
    const rank = norm(gap) - (a.direction && b.direction && norm(slope) < 1e-12 ? tolerance : 0);
    const atJoint = graphA.isAtJoint(section.x, tolerance) || graphB.isAtJoint(section.x, tolerance);
    runs[runs.length - 1].push({ u: a.piece.parameter(s), v: b.piece.parameter(t), rank, atJoint });
  }
  return runs;
}

/** Adds a section between each two neighbours at which a measure, chosen for those two, has opposite signs. */
function withRoots(
  sections: readonly Section[],
  sectionAt: (x: number) => Section,
  measureFor: (from: Section, to: Section) => (at: Section) => number,
): Section[] {
  return sections.flatMap((to, i) => {
    if (i === 0) return [to];
    const from = sections[i - 1];
    const measure = measureFor(from, to);
    if (Math.sign(measure(from)) * Math.sign(measure(to)) >= 0) return [to];
    const root = findRoot((x) => measure(sectionAt(x)), from.x, to.x, RESOLUTION * (to.x - from.x));
    return [sectionAt(root), to];
  });
}

/** An arc as a function of the position along an axis. */
class Graph {
  readonly ends: readonly [number, number];
  readonly #arc: Arc;
  readonly #axis: Point;

  constructor(arc: Arc, axis: Point) {
    this.#arc = arc;
    this.#axis = axis;
    this.ends = [this.#position(0), this.#position(1)];
  }

  parameterAt(x: number): number {
    const share = (x - this.ends[0]) / (this.ends[1] - this.ends[0]);
    if (!(share > 0)) return 0;
    return share >= 1 ? 1 : findRoot((t) => this.#position(t) - x, 0, 1, RESOLUTION);
  }

  slope(t: number): Point {
    const { piece, direction = this.#axis } = this.#arc;
    const velocity = piece.velocity(t);
    const tangent = Math.abs(dot(velocity, this.#axis)) > 16 * piece.noise ? velocity : direction;
    return scale(tangent, 1 / dot(tangent, this.#axis));
  }

  isAtJoint(x: number, tolerance: number): boolean {
    return this.ends.some((end, side) => this.#arc.joints[side] && Math.abs(x - end) <= tolerance);
  }

  #position(t: number): number {
    return dot(arcPoint(this.#arc, t), this.#axis);
  }
}
