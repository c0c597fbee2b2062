import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import type { Kind } from "../kinds/kind.ts";
import { type Net, project, scaleRow, weightOf } from "../kinds/net.ts";
import { kindOf } from "../kinds/table.ts";
import { LIMITS } from "../limits.ts";
import { readWithin } from "../spec/fields.ts";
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

export function readParameter(curve: Curve, field: string, value: unknown): number {
  return readWithin(field, value, ...curve.domain);
}
