import { describeValue, GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { readInteger, readNumber } from "../spec/fields.ts";

/** The sort of AH spline to make. */
export interface SplineOptions {
  /** 3 by default. */
  degree?: number;
  /** 0 by default. The longest knot interval is 1, so any alpha above -π and up to 1,000 will do. */
  alpha?: number;
  closed?: boolean;
}

export function readSplineOptions(options: SplineOptions): Required<SplineOptions> {
  if (typeof options !== "object" || options === null) {
    throw new GeometryError("options", `must be an object, got ${describeValue(options)}`);
  }
  return {
    degree: readInteger("degree", options.degree ?? 3, 1, LIMITS.degree),
    alpha: readNumber("alpha", options.alpha ?? 0),
    closed: readFlag("closed", options.closed),
  };
}

export function readFlag(field: string, value: unknown = false): boolean {
  if (typeof value === "boolean") return value;
  throw new GeometryError(field, `must be true or false, got ${describeValue(value)}`);
}
