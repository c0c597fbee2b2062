import { surfaceKind } from "./kinds.ts";
import { readFields } from "./read.ts";
import type { Surface, SurfaceSpec } from "./types.ts";

/** Checks any value against the rules and limits of its kind and returns a deep copy, with no defaults added. */
export function validateSurfaceSpec(value: unknown): SurfaceSpec {
  const fields = readFields("spec", value, "a kind and points");
  return surfaceKind(fields.kind).read(fields);
}

/** Validates and copies the spec, or throws a `GeometryError`. All else is computed on demand. */
export function createSurface(spec: SurfaceSpec): Surface {
  return surfaceKind(readFields("spec", spec, "a kind and points").kind).create(spec);
}
