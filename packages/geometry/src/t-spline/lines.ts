import { readDirection } from "../surface/read.ts";
import type { Direction, TMeshSpec } from "../surface/types.ts";

/** 0 is u and 1 is v, so that a place in the mesh can be indexed by it. */
export type Axis = 0 | 1;

export const AXES = [0, 1] as const;
export const DIRECTIONS = ["u", "v"] as const;

export function axisOf(direction: Direction): Axis {
  return readDirection(direction) === "u" ? 0 : 1;
}

export function otherAxis(axis: Axis): Axis {
  return axis === 0 ? 1 : 0;
}

/** The lines of a T-mesh in one direction. If it is closed, their indices run on round the seam both ways. */
export class Lines {
  readonly values: readonly number[];
  readonly closed: boolean;
  /** How many distinct indices there are. */
  readonly count: number;
  /** The first and the last line that may carry a vertex. */
  readonly first: number;
  readonly last: number;
  /** The lines at which a knot interval of the domain starts. */
  readonly starts: number[] = [];
  readonly breaks: readonly number[];

  constructor(values: readonly number[], closed = false) {
    this.values = values;
    this.closed = closed;
    this.count = values.length - Number(closed);
    this.first = closed ? 0 : 2;
    this.last = this.count - 1 - this.first;
    const end = closed ? this.count : this.count - 4;
    for (let i = closed ? 0 : 3; i < end; i++) if (values[i] < values[i + 1]) this.starts.push(i);
    this.breaks = Object.freeze([...this.starts.map((i) => values[i]), values[end]]);
  }

  wrap(line: number): number {
    return line >= 0 && line < this.count ? line : ((line % this.count) + this.count) % this.count;
  }

  /** Exactly 0 between lines with one parameter, across the seam too. */
  distance(from: number, to: number): number {
    const { values, count } = this;
    const [start, end] = [this.wrap(from), this.wrap(to)];
    const laps = (to - end - (from - start)) / count;
    if (laps === 0) return values[end] - values[start];
    const period = values[count] - values[0];
    return values[count] - values[start] + (values[end] - values[0]) + (laps - 1) * period;
  }
}

export function linesOf(mesh: Omit<TMeshSpec, "vertices" | "edges">): [Lines, Lines] {
  return [new Lines(mesh.u, mesh.closedU), new Lines(mesh.v, mesh.closedV)];
}
