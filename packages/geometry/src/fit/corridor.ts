import { intervalAt } from "../basis/basis.ts";
import { distanceToSegment, lerp } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { type Arc, controlPoints, subArc } from "./arc.ts";
import { separation, turnAt } from "./polyline.ts";
import { chebyshevPlaces, type SplineSpace } from "./space.ts";

/** A point of the data's polyline that weakly holds the spline where the data alone would leave it free. */
export interface Guide {
  readonly u: number;
  readonly point: Point;
  readonly weight: number;
}

const MAX_HALVINGS = 4;

/** The room around the data's polyline in which a fitted spline must stay. `sites` are the data's parameters. */
export class Corridor {
  readonly #data: readonly Point[];
  readonly #tolerance: number;
  readonly #rooms: number[];

  constructor(data: readonly Point[], tolerance: number) {
    this.#data = data;
    this.#tolerance = tolerance;
    this.#rooms = data.slice(1).map((_, i) => 1.5 * tolerance + bulgeOf(data, i));
  }

  /** Guides, in order, wherever the data are sparse among the knots. */
  guides({ basis: { breaks, width } }: SplineSpace, sites: readonly number[]): Guide[] {
    const rising = runningGreatest(sites);
    const places = chebyshevPlaces(width + 1);
    const guides: Guide[] = [];
    for (let index = 0; index < breaks.length - 1; index++) {
      const length = breaks[index + 1] - breaks[index];
      for (const place of places) {
        const u = breaks[index] + length * place;
        const i = intervalAt(rising, u);
        const step = rising[i + 1] - rising[i];
        if (step * 2 * width < length) continue;
        const point = lerp(this.#data[i], this.#data[i + 1], (u - rising[i]) / step);
        guides.push({ u, point, weight: (0.1 * this.#tolerance) / this.#rooms[i] });
      }
    }
    return guides;
  }

  /** For each knot interval, whether the spline may leave the corridor there, judged by its Bézier hulls. */
  strays(space: SplineSpace, points: readonly Point[], sites: readonly number[]): boolean[] {
    const rising = runningGreatest(sites);
    const leaves = (arc: Arc, i: number, depth: number): boolean => {
      const inside = (point: Point): boolean =>
        distanceToSegment(point, this.#data[i], this.#data[i + 1]) <= this.#rooms[i];
      if (controlPoints(arc).every(inside)) return false;
      if (depth === MAX_HALVINGS) return true;
      return leaves(subArc(arc, 0, 0.5), i, depth + 1) || leaves(subArc(arc, 0.5, 1), i, depth + 1);
    };
    return space.arcs(points).map((arcs) =>
      arcs.some((arc) => {
        const fraction = (u: number): number =>
          Math.min(Math.max((u - arc.start) / (arc.end - arc.start), 0), 1);
        for (let i = intervalAt(rising, arc.start); i < this.#rooms.length && rising[i] < arc.end; i++) {
          const [from, to] = [fraction(rising[i]), fraction(rising[i + 1])];
          if (from < to && leaves(subArc(arc, from, to), i, 0)) return true;
        }
        return false;
      }),
    );
  }
}

/** Jitter lets a site fall behind the one before it. */
function runningGreatest(sites: readonly number[]): number[] {
  const rising = [sites[0]];
  for (let i = 1; i < sites.length; i++) rising.push(Math.max(rising[i - 1], sites[i]));
  return rising;
}

/** A segment may bulge about twice as far as an arc that shares the turns at its ends. */
function bulgeOf(data: readonly Point[], i: number): number {
  const [from, to] = [data[i], data[i + 1]];
  const length = separation(from, to);
  // A much shorter neighbour's direction may be all jitter, so it counts for less.
  const turnWith = (a: Point | undefined, b: Point, c: Point): number | undefined =>
    a && turnAt(a, b, c) * Math.min((4 * separation(a, b)) / length, 1);
  const [before, after] = [turnWith(data[i - 1], from, to), turnWith(data[i + 2], to, from)];
  return length * Math.min(((before ?? after ?? 0) + (after ?? before ?? 0)) / 8, 0.25) || 0;
}
