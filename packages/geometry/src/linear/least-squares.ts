/**
 * Least squares for unknown points, where each equation involves `width` consecutive ones, modulo `count` if
 * `cyclic`. Givens rotations fold each equation into a banded triangle, so the time is linear while equations
 * come roughly in order, and the condition is not squared as by normal equations: square systems suit it too.
 */
export class BandedLeastSquares {
  readonly #count: number;
  readonly #width: number;
  readonly #dimension: number;
  /** The first unknowns of a cycle also meet the last equations, so they get full columns, solved for last. */
  readonly #border: number;
  /** A row is its band, from the diagonal on, then the border, then the right-hand side. */
  readonly #stride: number;
  readonly #rows: Float64Array;
  readonly #row: Float64Array;
  readonly #pinned: (readonly number[] | undefined)[];

  constructor(count: number, width: number, dimension: number, cyclic: boolean) {
    this.#count = count;
    this.#width = width;
    this.#dimension = dimension;
    this.#border = cyclic ? Math.min(width - 1, count) : 0;
    this.#stride = width + this.#border + dimension;
    this.#rows = new Float64Array(count * this.#stride);
    this.#row = new Float64Array(this.#stride);
    this.#pinned = new Array(count).fill(undefined);
  }

  /** Fixes an unknown. It must come before the equations that involve it. */
  pin(index: number, point: readonly number[]): void {
    this.#pinned[index] = point;
  }

  /** Asks that the unknowns from `first` on, each times its factor, sum to `target`. */
  add(first: number, factors: ArrayLike<number>, target: ArrayLike<number>, weight = 1): void {
    const width = this.#width;
    const border = this.#border;
    const row = this.#row.fill(0);
    const start = Math.max(first, border);
    for (let axis = 0; axis < this.#dimension; axis++) row[width + border + axis] = weight * target[axis];
    for (let i = 0; i < width; i++) {
      const index = (first + i) % this.#count;
      const factor = weight * factors[i];
      const pinned = this.#pinned[index];
      if (!pinned) row[index < border ? width + index : index - start] += factor;
      else
        for (let axis = 0; axis < pinned.length; axis++) row[width + border + axis] -= factor * pinned[axis];
    }
    for (let index = start, live = true; live && index < this.#count; index++) {
      this.#rotate(index, 0);
      live = false;
      for (let i = 1; i < width; i++) {
        row[i - 1] = row[i];
        live ||= row[i] !== 0;
      }
      row[width - 1] = 0;
    }
    for (let index = 0; index < border; index++) this.#rotate(index, width + index);
  }

  /** The unknowns. One that no equation settles is 0. */
  solve(): number[][] {
    const [count, width, border, rows] = [this.#count, this.#width, this.#border, this.#rows];
    const points = new Array<number[]>(count);
    for (let step = 1; step <= count; step++) {
      const index = (border - step + count) % count;
      const at = index * this.#stride;
      const inBorder = index < border;
      const diagonal = rows[inBorder ? at + width + index : at];
      const reach = inBorder ? 0 : Math.min(width, count - index);
      const point: number[] = [];
      for (let axis = 0; axis < this.#dimension; axis++) {
        let rest = rows[at + width + border + axis];
        for (let i = 1; i < reach; i++) rest -= rows[at + i] * points[index + i][axis];
        for (let i = inBorder ? index + 1 : 0; i < border; i++)
          rest -= rows[at + width + i] * points[i][axis];
        point.push(this.#pinned[index]?.[axis] ?? (diagonal === 0 ? 0 : rest / diagonal));
      }
      points[index] = point;
    }
    return points;
  }

  /** Clears one entry of the new equation against the stored row whose diagonal is there. */
  #rotate(index: number, column: number): void {
    const row = this.#row;
    const rows = this.#rows;
    const at = index * this.#stride;
    // The square of so small an entry would underflow.
    if (Math.abs(row[column]) < 1e-150) return;
    const length = Math.sqrt(rows[at + column] * rows[at + column] + row[column] * row[column]);
    const cosine = rows[at + column] / length;
    const sine = row[column] / length;
    for (let i = column; i < row.length; i++) {
      const kept = rows[at + i];
      rows[at + i] = cosine * kept + sine * row[i];
      row[i] = cosine * row[i] - sine * kept;
    }
  }
}
