/**
 * Whether the points between two others all lie within `distance` of the segment that joins those two.
 * `from` and `to` index points in an interleaved list.
 */
export function hugsChord(
  points: Float64Array,
  dimension: number,
  from: number,
  to: number,
  distance: number,
): boolean {
  const solid = dimension === 3;
  const [a, b] = [from * dimension, to * dimension];
  const dx = points[b] - points[a];
  const dy = points[b + 1] - points[a + 1];
  const dz = solid ? points[b + 2] - points[a + 2] : 0;
  const squaredLength = dx * dx + dy * dy + dz * dz;
  for (let at = a + dimension; at < b; at += dimension) {
    const x = points[at] - points[a];
    const y = points[at + 1] - points[a + 1];
    const z = solid ? points[at + 2] - points[a + 2] : 0;
    const along =
      squaredLength > 0 ? Math.min(Math.max((x * dx + y * dy + z * dz) / squaredLength, 0), 1) : 0;
    if ((x - along * dx) ** 2 + (y - along * dy) ** 2 + (z - along * dz) ** 2 > distance * distance)
      return false;
  }
  return true;
}
