import type { Point3, SurfaceSpec } from "../../surface/types.ts";
import type { Dial, Setting } from "./dial.ts";

export type Pair<Item> = readonly [u: Item, v: Item];

/** A point, and its derivatives by u and by v. */
export interface Jet {
  point: Point3;
  tangents: Pair<Point3>;
}

/** The surfaces that one net gives as its shape parameters run. Any can be evaluated without being built. */
export interface SurfaceFamily {
  readonly dials: Pair<Dial>;
  readonly closed: Pair<boolean>;
  /** The point is measured from `origin`, so that no digits are lost far from the true one. */
  member(settings: Pair<Setting>, origin: Point3): (u: number, v: number) => Jet;
  spec(settings: Pair<Setting>): SurfaceSpec;
}

/** Sums weighted blending functions and their derivatives into the jet of a rational surface. */
export class JetSum {
  /** x, y, z and the weight: for the point, then for each derivative. */
  readonly #sums = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  readonly #origin: Point3;

  constructor(origin: Point3) {
    this.#origin = origin;
  }

  add(point: readonly number[], value: number, byU: number, byV: number): void {
    const sums = this.#sums;
    for (let axis = 0; axis < 4; axis++) {
      const x = axis === 3 ? 1 : (point[axis] ?? 0) - this.#origin[axis];
      sums[axis] += value * x;
      sums[4 + axis] += byU * x;
      sums[8 + axis] += byV * x;
    }
  }

  jet(): Jet {
    const sums = this.#sums;
    const point: Point3 = [sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3]];
    const tangent = (at: number): Point3 =>
      point.map((x, axis) => (sums[at + axis] - x * sums[at + 3]) / sums[3]) as Point3;
    return { point, tangents: [tangent(4), tangent(8)] };
  }
}
