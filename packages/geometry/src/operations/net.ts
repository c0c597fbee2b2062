import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import type { Kind } from "../kinds/kind.ts";
import { type Net, project, scaleRow, weightOf } from "../kinds/net.ts";
import { kindOf } from "../kinds/table.ts";
import { LIMITS } from "../limits.ts";
import type { CurveSpec } from "../spec/types.ts";

/** A curve's net, and the kind that operates on it. */
export function unpack(curve: Curve): { kind: Kind; net: Net } {
  const { points, weights, ...spec } = curve.spec as CurveSpec & { weights?: number[] };
  const rows = weights ? points.map((point, i) => scaleRow([...point, 1], weights[i])) : points;
  return { kind: kindOf(spec.kind), net: { spec, rows, rational: weights !== undefined } };
}

export function pack({ spec, rows, rational }: Net): Curve {
  checkResultCount(rows.length);
  const fields = rational ? { points: rows.map(project), weights: rows.map(weightOf) } : { points: rows };
  return createCurve({ ...spec, ...fields } as CurveSpec);
}

export function checkResultCount(count: number): void {
  if (count <= LIMITS.points) return;
  throw new GeometryError(
    "points",
    `must number at most ${LIMITS.points}, but the result would need ${count}`,
  );
}

/** Checks a parameter. One that rounding has carried just past an end of the domain means that end. */
export function readParameter(curve: Curve, field: string, value: unknown): number {
  const [start, end] = curve.domain;
  const rounding = 8 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));
  if (typeof value !== "number" || !(value >= start - rounding && value <= end + rounding)) {
    throw new GeometryError(field, `must lie in the domain, ${start} to ${end}, got ${describeValue(value)}`);
  }
  return Math.min(Math.max(value, start), end);
}
