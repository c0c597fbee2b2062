import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { hugsChord } from "./segment.ts";

/** A growing list of vertices, some of which are marked as corners. */
export class Polyline {
  count = 0;
  readonly #dimension: number;
  readonly #corners: number[] = [];
  #coordinates: Float64Array;

  constructor(dimension: number) {
    this.#dimension = dimension;
    this.#coordinates = new Float64Array(64 * dimension);
  }

  /** Appends point number `index` of an interleaved list. */
  add(points: Float64Array, index: number): void {
    if (this.count === LIMITS.samples) {
      throw new GeometryError("tolerance", `must be larger: tracing it takes over ${LIMITS.samples} points`);
    }
    const dimension = this.#dimension;
    const at = this.count++ * dimension;
    if (at === this.#coordinates.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.#coordinates);
      this.#coordinates = grown;
    }
    for (let axis = 0; axis < dimension; axis++)
      this.#coordinates[at + axis] = points[index * dimension + axis];
  }

  /** Marks the latest vertex as one that thinning must keep. */
  markCorner(): void {
    this.#corners.push(this.count - 1);
  }

  /** The ends, the corners, and enough other vertices to pass within `distance` of all the rest. */
  thin(distance: number): Float64Array {
    const kept = new Polyline(this.#dimension);
    kept.add(this.#coordinates, 0);
    let from = 0;
    for (const corner of [...this.#corners, this.count - 1]) {
      while (from < corner) {
        from = this.#reach(from, corner, distance);
        kept.add(this.#coordinates, from);
      }
    }
    return kept.#coordinates.slice(0, kept.count * this.#dimension);
  }

  /** A far vertex that one segment can reach. Doubling and then halving the step keeps long runs cheap. */
  #reach(from: number, last: number, distance: number): number {
    let good = from + 1;
    let bad = last + 1;
    while (bad - good > 1) {
      const trial = bad > last ? Math.min(2 * good - from, last) : (good + bad) >> 1;
      if (hugsChord(this.#coordinates, this.#dimension, from, trial, distance)) good = trial;
      else bad = trial;
    }
    return good;
  }
}
