// Points are given by where they start in one array of coordinates: these run millions of times for a mesh.

export function squaredGap(grid: Float64Array, a: number, b: number): number {
  return productAt(grid, a, b, b);
}

/** The dot product of the vectors from `origin` to `a` and to `b`. */
function productAt(grid: Float64Array, origin: number, a: number, b: number): number {
  const x = grid[origin];
  const y = grid[origin + 1];
  const z = grid[origin + 2];
  return (
    (grid[a] - x) * (grid[b] - x) +
    (grid[a + 1] - y) * (grid[b + 1] - y) +
    (grid[a + 2] - z) * (grid[b + 2] - z)
  );
}

export function squaredToSegment(grid: Float64Array, point: number, a: number, b: number): number {
  const t = Math.min(Math.max(productAt(grid, a, point, b) / productAt(grid, a, b, b) || 0, 0), 1);
  let sum = 0;
  for (let k = 0; k < 3; k++) sum += (grid[point + k] - grid[a + k] - t * (grid[b + k] - grid[a + k])) ** 2;
  return sum;
}

export function squaredToTriangle(
  grid: Float64Array,
  point: number,
  a: number,
  b: number,
  c: number,
): number {
  const bb = productAt(grid, a, b, b);
  const cc = productAt(grid, a, c, c);
  const bc = productAt(grid, a, b, c);
  const pb = productAt(grid, a, point, b) / bb;
  const pc = productAt(grid, a, point, c) / cc;
  const sine = 1 - (bc / bb) * (bc / cc);
  const s = (pb - (bc / bb) * pc) / sine;
  const t = (pc - (bc / cc) * pb) / sine;
  if (!(s >= 0 && t >= 0 && s + t <= 1)) {
    return Math.min(
      squaredToSegment(grid, point, a, b),
      squaredToSegment(grid, point, b, c),
      squaredToSegment(grid, point, c, a),
    );
  }
  let sum = 0;
  for (let k = 0; k < 3; k++) {
    const origin = grid[a + k];
    sum += (grid[point + k] - origin - s * (grid[b + k] - origin) - t * (grid[c + k] - origin)) ** 2;
  }
  return sum;
}

/** Whether to cut the quadrilateral from `a` to `c`: the shorter way, unless that folds one half over the other. */
export function cutsFromFirst(grid: Float64Array, a: number, b: number, c: number, d: number): boolean {
  // The margin keeps rounding from choosing between equal diagonals.
  if (squaredGap(grid, a, c) <= 1.000001 * squaredGap(grid, b, d)) {
    return !folds(grid, a, b, c, d) || folds(grid, b, c, d, a);
  }
  return folds(grid, b, c, d, a) && !folds(grid, a, b, c, d);
}

/** Whether `b` and `d` lie on the same side of the line from `a` to `c`. */
function folds(grid: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const along = productAt(grid, a, b, c) * (productAt(grid, a, d, c) / productAt(grid, a, c, c));
  return productAt(grid, a, b, d) > along;
}

/** How far either pair of triangles lies from the bilinear patch on a quadrilateral: half the diagonals' gap. */
export function twistOf(grid: Float64Array, a: number, b: number, c: number, d: number): number {
  let volume = 0;
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    const l = (k + 1) % 3;
    const m = (k + 2) % 3;
    const normal =
      (grid[c + l] - grid[a + l]) * (grid[d + m] - grid[b + m]) -
      (grid[c + m] - grid[a + m]) * (grid[d + l] - grid[b + l]);
    volume += normal * (grid[b + k] - grid[a + k]);
    squared += normal * normal;
  }
  return squared > 0 ? Math.abs(volume) / Math.sqrt(squared) / 2 : 0;
}
