import { describeValue, GeometryError } from "../error.ts";
import { LIMITS, SURFACE_LIMITS } from "../limits.ts";
import { type Fields, isUsable, numberError, readWeights } from "../spec/fields.ts";
import type { BasisSpec, Point } from "../spec/types.ts";
import { readKind } from "../spec/validate.ts";
import type { Direction, TensorSpec } from "./types.ts";

export function readFields(field: string, value: unknown, holding: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw new GeometryError(field, `must be an object with ${holding}, got ${describeValue(value)}`);
}

export function readDirection(value: unknown): Direction {
  if (value === "u" || value === "v") return value;
  throw new GeometryError("direction", `must be "u" or "v", got ${describeValue(value)}`);
}

/** Checks and copies a tensor surface's fields. Its size is checked before anything is copied. */
export function readTensor(fields: Fields): TensorSpec {
  const rows = readLine("points", fields.points, "rows");
  const [countU, countV] = [rows.length, readLine("points[0]", rows[0], "points").length];
  checkNetSize(countU, countV, "got");
  const u = readBasis("u", fields.u, countU);
  const v = readBasis("v", fields.v, countV);
  const points = Array.from(rows, (row, i) => readRow(row, i, countV));
  const spec: TensorSpec = { kind: "tensor", u, v, points };
  if (fields.weights !== undefined) spec.weights = readWeightRows(fields.weights, countU, countV);
  if ("weights" in u || "weights" in v) checkWeightProducts(spec);
  return spec;
}

export function checkNetSize(countU: number, countV: number, lead: string): void {
  const { points, pointsAlong } = SURFACE_LIMITS;
  if (countU * countV <= points && Math.max(countU, countV) <= pointsAlong) return;
  const rule = `must number at most ${points}, and ${pointsAlong} along a direction`;
  throw new GeometryError("points", `${rule}, ${lead} ${countU} × ${countV}`);
}

/** The weight of each control point, those of both directions included, if there are any. */
export function combinedWeights({ u, v, points, weights }: TensorSpec): number[][] | undefined {
  const [alongU, alongV] = [u, v].map((basis) => ("weights" in basis ? basis.weights : undefined));
  if (!alongU && !alongV) return weights;
  return points.map((row, i) =>
    row.map((_, j) => (weights?.[i][j] ?? 1) * (alongU?.[i] ?? 1) * (alongV?.[j] ?? 1)),
  );
}

/** Runs a curve's rule or operation, and names the direction in its error. */
export function inDirection<Result>(direction: Direction, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof GeometryError) || error.field === "at") throw error;
    const rule = error.message.slice(error.field.length + 1);
    if (error.field === "points") throw new GeometryError("points", `along ${direction} ${rule}`);
    throw new GeometryError(`${direction}.${error.field}`, rule);
  }
}

function readLine(field: string, value: unknown, entries: string): unknown[] {
  if (Array.isArray(value) && value.length >= 2) return value;
  throw new GeometryError(field, `must be an array of 2 or more ${entries}, got ${describeValue(value)}`);
}

function readBasis(direction: Direction, value: unknown, count: number): BasisSpec {
  const fields = readFields(direction, value, "a curve's kind and fields");
  return inDirection(direction, () => readKind(fields).read(fields, count));
}

function readRow(row: unknown, i: number, count: number): Point[] {
  if (!Array.isArray(row) || row.length !== count) {
    const rule = `must be an array of ${count} points, as the first row is`;
    throw new GeometryError(`points[${i}]`, `${rule}, got ${describeValue(row)}`);
  }
  const points: Point[] = [];
  for (let j = 0; j < count; j++) {
    const point: unknown = row[j];
    if (!Array.isArray(point) || (point.length !== 2 && point.length !== 3)) {
      throw new GeometryError(
        `points[${i}][${j}]`,
        `must be [x, y] or [x, y, z], got ${describeValue(point)}`,
      );
    }
    for (let axis = 0; axis < point.length; axis++) {
      if (!isUsable(point[axis])) throw numberError(`points[${i}][${j}][${axis}]`, point[axis]);
    }
    points.push(point.length === 2 ? [point[0], point[1]] : [point[0], point[1], point[2]]);
  }
  return points;
}

function readWeightRows(value: unknown, countU: number, countV: number): number[][] {
  if (!Array.isArray(value) || value.length !== countU) {
    const rule = `must be an array of ${countU} rows, as points is`;
    throw new GeometryError("weights", `${rule}, got ${describeValue(value)}`);
  }
  return Array.from(value, (row, i) => readWeights(row, countV, `weights[${i}]`));
}

function checkWeightProducts(spec: TensorSpec): void {
  const [least, greatest] = [1 / LIMITS.magnitude, LIMITS.magnitude];
  combinedWeights(spec)?.forEach((row, i) => {
    const j = row.findIndex((weight) => weight < least || weight > greatest);
    if (j < 0) return;
    const rule = `times the weights of u and v must be from ${least} to ${greatest}`;
    throw new GeometryError(`weights[${i}][${j}]`, `${rule}, got ${row[j]}`);
  });
}
