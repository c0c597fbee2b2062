import { describeValue, GeometryError } from "../error.ts";
import type { Kind } from "../kinds/kind.ts";
import { isCurveKind, KINDS, kindOf } from "../kinds/table.ts";
import { type Fields, readPoints } from "./fields.ts";
import type { CurveSpec } from "./types.ts";

const KNOWN_FIELDS = [...new Set(Object.values(KINDS).flatMap((kind): readonly string[] => kind.fields))];

/**
 * Checks any value against the rules and limits of its kind and returns a deep copy, with no defaults added.
 * A field of another kind is refused, as ignoring it would draw a different curve than was meant.
 * Fields that no kind knows are left out.
 */
export function validateSpec(spec: unknown): CurveSpec {
  if (typeof spec !== "object" || spec === null || Array.isArray(spec)) {
    throw new GeometryError("spec", `must be an object with a kind and points, got ${describeValue(spec)}`);
  }
  const fields = spec as Fields;
  const kind = readKind(fields);
  const points = readPoints(fields.points);
  return Object.assign(kind.read(fields, points.length), { points });
}

/** The kind that some fields name, provided that none of them belongs to another. */
export function readKind(fields: Fields): Kind {
  if (!isCurveKind(fields.kind)) {
    const names = Object.keys(KINDS).join(", ");
    throw new GeometryError("kind", `must be one of ${names}, got ${describeValue(fields.kind)}`);
  }
  const kind = kindOf(fields.kind);
  for (const field of KNOWN_FIELDS) {
    if (fields[field] !== undefined && !kind.fields.includes(field)) {
      throw new GeometryError(field, `must be left out: ${fields.kind} has no such field`);
    }
  }
  return kind;
}

/** The limits, both usable, of one alpha for the whole curve. A kind that has no alpha gives `[0, 0]`. */
export function alphaRange(spec: CurveSpec): [min: number, max: number] {
  const valid = validateSpec(spec);
  return kindOf(valid.kind).alphaRange(valid);
}
