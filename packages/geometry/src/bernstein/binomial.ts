const triangle: Float64Array[] = [Float64Array.of(1)];

/** Row `n` of Pascal's triangle. The rows are shared, so callers only read them. */
export function binomials(n: number): Float64Array {
  while (triangle.length <= n) {
    const above = triangle[triangle.length - 1];
    const row = new Float64Array(above.length + 1).fill(1);
    for (let k = 1; k < above.length; k++) row[k] = above[k - 1] + above[k];
    triangle.push(row);
  }
  return triangle[n];
}
