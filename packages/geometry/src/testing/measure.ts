import { type CurveCell, GeometryError, type Point } from "../index.ts";

/** The largest difference between two lists. It is NaN, which passes no bound, if they differ in length. */
export function gap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) return Number.NaN;
  return Array.from(actual).reduce((most, value, i) => Math.max(most, Math.abs(value - expected[i])), 0);
}

/** Uneven points within 1 of the origin, the same on every run. */
export function scatter(count: number): Point[] {
  return Array.from({ length: count }, (_, i) => [Math.sin(i * i + 1), Math.cos(3 * i * i + i)]);
}

/** The message of the `GeometryError` that an action throws. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof GeometryError) return error.message;
    throw error;
  }
  throw new Error("Expected a GeometryError, but nothing was thrown");
}

export function cellPoint({ start, end, degree, rational, net }: CurveCell, u: number): number[] {
  const t = (u - start) / (end - start);
  const stride = net.length / (degree + 1);
  let values = Array.from(net);
  while (values.length > stride) {
    const row = values;
    values = row.slice(stride).map((next, i) => (1 - t) * row[i] + t * next);
  }
  return rational ? values.slice(0, -1).map((value) => value / values[stride - 1]) : values;
}

export function distanceToPolyline(point: readonly number[], polyline: Float64Array): number {
  const dimension = point.length;
  let least = Number.POSITIVE_INFINITY;
  for (let at = 0; at + dimension < polyline.length; at += dimension) {
    let [dot, edgeSquared, squared] = [0, 0, 0];
    const edge = (axis: number): number => polyline[at + dimension + axis] - polyline[at + axis];
    for (let axis = 0; axis < dimension; axis++) {
      dot += edge(axis) * (point[axis] - polyline[at + axis]);
      edgeSquared += edge(axis) ** 2;
    }
    const along = Math.min(Math.max(dot / edgeSquared || 0, 0), 1);
    for (let axis = 0; axis < dimension; axis++) {
      squared += (point[axis] - polyline[at + axis] - along * edge(axis)) ** 2;
    }
    least = Math.min(least, squared);
  }
  return Math.sqrt(least);
}
