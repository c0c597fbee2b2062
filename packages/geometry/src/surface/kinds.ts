import { describeValue, GeometryError } from "../error.ts";
import type { Fields } from "../spec/fields.ts";
import { createTSpline } from "../t-spline/create.ts";
import { tMeshEdges, tMeshRow } from "../t-spline/net.ts";
import { readTSpline } from "../t-spline/read.ts";
import { tSplineToTensor } from "../t-spline/to-tensor.ts";
import { readTensor } from "./read.ts";
import { TensorSurface } from "./tensor.ts";
import { tensorEdges, tensorRow } from "./tensor-net.ts";
import type { Direction, Surface, SurfaceSpec, TensorSpec, TSplineSpec } from "./types.ts";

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

// Called through arrows, since these files import this one in turn.
const tSpline: SurfaceKind<TSplineSpec> = {
  read: (fields) => readTSpline(fields),
  create: (spec) => createTSpline(spec),
  edges: (spec) => tMeshEdges(spec),
  row: (spec, index, direction) => tMeshRow(spec, index, direction),
  toTensor: (surface) => tSplineToTensor(surface),
};

const KINDS: Readonly<Record<string, SurfaceKind>> = { tensor, "t-spline": tSpline };

export function surfaceKind(name: unknown): SurfaceKind {
  if (typeof name === "string" && Object.hasOwn(KINDS, name)) return KINDS[name];
  throw new GeometryError(
    "kind",
    `must be one of ${Object.keys(KINDS).join(", ")}, got ${describeValue(name)}`,
  );
}
