import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { hugsChord } from "./segment.ts";

/** Thinning this many vertices at a time keeps memory to the size of the result. */
const BATCH = 8192;

/** A growing list of vertices, which keeps its ends, its corners and enough others to pass near the rest. */
export class Polyline {
  count = 0;
  readonly #dimension: number;
  readonly #distance: number;
  #added = 0;
  /** The last vertex that has been through thinning. */
  #settled = 0;
  #coordinates: Float64Array;

  constructor(dimension: number, distance: number) {
    this.#distance = distance;
    this.#dimension = dimension;
    this.#coordinates = new Float64Array(64 * dimension);
  }

  /** Appends point number `index` of an interleaved list. */
  add(points: Float64Array, index: number): void {
    if (this.#added++ === LIMITS.samples) {
      throw new GeometryError("tolerance", `must be larger: tracing it takes over ${LIMITS.samples} points`);
    }
    if (this.count - this.#settled > BATCH) this.markCorner();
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

  /** Keeps the latest vertex, and thins those before it in place. */
  markCorner(): void {
    const [dimension, last] = [this.#dimension, this.count - 1];
    for (let from = this.#settled; from < last; ) {
      from = this.#reach(from, last, this.#distance);
      this.#coordinates.copyWithin(++this.#settled * dimension, from * dimension, (from + 1) * dimension);
    }
    this.count = Math.min(this.count, this.#settled + 1);
  }

  finish(): Float64Array {
    this.markCorner();
    return this.#coordinates.slice(0, this.count * this.#dimension);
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
