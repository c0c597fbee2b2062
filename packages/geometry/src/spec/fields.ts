import { describeValue, GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import type { Point } from "./types.ts";

/** A spec as it arrives: nothing about its fields is known yet. */
export type Fields = Readonly<Record<string, unknown>>;

export function isUsable(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= LIMITS.magnitude;
}

export function numberError(field: string, value: unknown): GeometryError {
  const rule = Number.isFinite(value) ? `at most ${LIMITS.magnitude} in size` : "a finite number";
  return new GeometryError(field, `must be ${rule}, got ${describeValue(value)}`);
}

export function readNumber(field: string, value: unknown): number {
  if (!isUsable(value)) throw numberError(field, value);
  return value;
}

export function readInteger(field: string, value: unknown, min: number, max: number): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < min || value > max) {
    throw new GeometryError(
      field,
      `must be a whole number from ${min} to ${max}, got ${describeValue(value)}`,
    );
  }
  return value;
}

/** A copy of an array of exactly `length` numbers. `reason` tells the reader where that length comes from. */
export function readNumbers(field: string, value: unknown, length: number, reason: string): number[] {
  if (!Array.isArray(value) || value.length !== length) {
    throw new GeometryError(
      field,
      `must be an array of ${length} numbers (${reason}), got ${describeValue(value)}`,
    );
  }
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) {
    const entry: unknown = value[i];
    if (!isUsable(entry)) throw numberError(`${field}[${i}]`, entry);
    numbers.push(entry);
  }
  return numbers;
}

export function readWeights(value: unknown, count: number, field = "weights"): number[] {
  const weights = readNumbers(field, value, count, "one for each point");
  const least = 1 / LIMITS.magnitude;
  const bad = weights.findIndex((weight) => weight < least);
  if (bad >= 0) {
    throw new GeometryError(`${field}[${bad}]`, `must be positive (at least ${least}), got ${weights[bad]}`);
  }
  return weights;
}

export function readPoints(value: unknown): Point[] {
  if (!Array.isArray(value) || value.length < 2 || value.length > LIMITS.points) {
    throw new GeometryError(
      "points",
      `must be an array of 2 to ${LIMITS.points} points, got ${describeValue(value)}`,
    );
  }
  const points: Point[] = [];
  for (let i = 0; i < value.length; i++) {
    const point: unknown = value[i];
    if (!Array.isArray(point) || (point.length !== 2 && point.length !== 3)) {
      throw new GeometryError(`points[${i}]`, `must be [x, y] or [x, y, z], got ${describeValue(point)}`);
    }
    if (i > 0 && point.length !== points[0].length) {
      throw new GeometryError(
        `points[${i}]`,
        `must have the dimension of the first point, ${points[0].length}, got ${point.length}`,
      );
    }
    for (let axis = 0; axis < point.length; axis++) {
      if (!isUsable(point[axis])) throw numberError(`points[${i}][${axis}]`, point[axis]);
    }
    points.push(point.length === 2 ? [point[0], point[1]] : [point[0], point[1], point[2]]);
  }
  return points;
}

/** A Bézier kind has one degree less than it has points. */
export function checkBezierCount(count: number): void {
  if (count > LIMITS.degree + 1) {
    throw new GeometryError(
      "points",
      `must number at most ${LIMITS.degree + 1} (the degree limit is ${LIMITS.degree}), got ${count}`,
    );
  }
}

/** Checks a parameter. A caller's own `start + (end - start) * t` may round past an end, and then means that end. */
export function readWithin(
  field: string,
  value: unknown,
  start: number,
  end: number,
  slack = 8 * Number.EPSILON,
): number {
  const rounding = slack * Math.max(Math.abs(start), Math.abs(end));
  if (typeof value !== "number" || !(value >= start - rounding && value <= end + rounding)) {
    throw new GeometryError(field, `must lie in the domain, ${start} to ${end}, got ${describeValue(value)}`);
  }
  return Math.min(Math.max(value, start), end);
}

/** The caller's array if it has room, or a new one if none was given. */
export function readOutput(out: Float64Array | undefined, size: number): Float64Array {
  if (out === undefined) return new Float64Array(size);
  if (out?.length >= size) return out;
  throw new GeometryError("out", `must have room for ${size} numbers, got ${describeValue(out?.length)}`);
}
