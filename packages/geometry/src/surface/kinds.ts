import { describeValue, GeometryError } from "../error.ts";
import type { Fields } from "../spec/fields.ts";
import { readTensor } from "./read.ts";
import { TensorSurface } from "./tensor.ts";
import { tensorEdges, tensorRow } from "./tensor-net.ts";
import type { Direction, Surface, SurfaceSpec, TensorSpec } from "./types.ts";

/** All that sets a kind of surface apart. */
interface SurfaceKind<Spec extends SurfaceSpec = SurfaceSpec> {
  read(fields: Fields): Spec;
  /** Checks and copies the spec first, as `read` does. */
  create(spec: Spec): Surface;
  edges(spec: Spec): [number, number][];
  row(spec: Spec, index: number, direction: Direction): number[];
  /** The same point at each pair of parameters. */
  toTensor(surface: Surface): Surface;
}

const tensor: SurfaceKind<TensorSpec> = {
  read: readTensor,
  create: (spec) => new TensorSurface(readTensor({ ...spec })),
  edges: tensorEdges,
  row: tensorRow,
  toTensor: (surface) => surface,
};

const KINDS: Readonly<Record<string, SurfaceKind>> = { tensor };

export function surfaceKind(name: unknown): SurfaceKind {
  if (typeof name === "string" && Object.hasOwn(KINDS, name)) return KINDS[name];
  throw new GeometryError(
    "kind",
    `must be one of ${Object.keys(KINDS).join(", ")}, got ${describeValue(name)}`,
  );
}
