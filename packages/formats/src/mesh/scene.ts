import { controlPointsOf, curvesOf, type Design, type Shape } from "@tautline/document";
import { createCurve, createSurface, flatten, meshSurface } from "@tautline/geometry";
import { lineColor, type Rgb } from "../cad/color.ts";
import { FormatError } from "../format-error.ts";
import { counted } from "../notes.ts";
import { surfaceColor } from "../surfaces/color.ts";
import { type Frame, frameOf } from "../surfaces/frame.ts";
import { approximate } from "../surfaces/tolerance.ts";
import type { WriteContext } from "../writing/writer.ts";
import { vertexAt } from "./triangles.ts";

/** A shape as triangles or as lines. */
export interface Part {
  readonly name: string;
  readonly color: Rgb | undefined;
  /** What the positions are measured from. */
  readonly origin: readonly number[];
  /** Each number is one that single precision holds. */
  readonly positions: Float64Array;
  /** Only a surface has them. */
  readonly normals?: Float64Array;
  /** Three for each triangle of a surface, anticlockwise from outside, or two for each line of a curve. */
  readonly indices: Uint32Array;
  readonly closed?: boolean;
}

export interface Scene {
  readonly parts: readonly Part[];
  /** In the design's units. It includes the rounding to single precision. */
  readonly deviation: number;
}

export interface SceneOptions {
  /** The file's units to one of the design's. */
  readonly scale?: number;
  /** Whether the format can place a part in double precision, which keeps detail far from the origin. */
  readonly centred?: boolean;
  /** The most triangles and lines. */
  readonly limit: number;
}

type Geometry = Pick<Part, "positions" | "normals" | "indices" | "closed"> & { readonly deviation: number };

/** By default a shape's size is this many tolerances, and fewer in a crowd of surfaces. */
const FINENESS = { most: 5000, least: 50, ofAll: 100_000 };
/** The most that a point moves, as a share of its greatest coordinate, on its way to single precision. */
const ROUNDING = Math.sqrt(3) * 2 ** -24;
/** Single precision has its full accuracy between these, with room to multiply. */
const RANGE = { least: 1e-18, most: 1e18 };

export function toScene({ shapes }: Design, context: WriteContext, options: SceneOptions): Scene {
  const { isToleranceChosen, notes, onProgress } = context;
  const { scale = 1, centred = false, limit } = options;
  const fineness = finenessFor(shapes.filter(({ surface }) => surface).length);
  if (!isToleranceChosen && shapes.length > 0) {
    notes.assume(`The tolerance is 1/${fineness.toLocaleString("en")} of each shape's size.`);
  }
  let [deviation, elements] = [0, 0];
  const parts = shapes.map((shape, at): Part => {
    const { name, style, surface } = shape;
    const frame = frameOf(controlPointsOf(shape));
    const origin = centred ? frame.centre : [0, 0, 0];
    const rounding = ROUNDING * (centred ? frame.size / 2 : frame.reach);
    checkPrecision(name, frame, scale, isToleranceChosen && rounding > context.tolerance / 2);
    const wanted = isToleranceChosen ? context.tolerance : frame.size / fineness || context.tolerance;
    const tolerance = Math.max(wanted - rounding, wanted / 2);
    if (wanted - rounding < tolerance) noteCoarse(context);
    const geometry = approximate(name, { tolerance, isToleranceChosen }, (within) => {
      if (within > tolerance) noteCoarse(context);
      return geometryOf(shape, within);
    });
    elements += geometry.indices.length / (surface ? 3 : 2);
    if (elements > limit) {
      const most = `${limit.toLocaleString("en")} triangles and lines`;
      throw new FormatError(
        `The mesh is past the limit of ${most}. Choose a larger tolerance, or fewer shapes.`,
      );
    }
    deviation = Math.max(deviation, geometry.deviation + rounding);
    onProgress?.((0.8 * (at + 1)) / shapes.length);
    const positions = geometry.positions.map((value, index) =>
      Math.fround((value - (origin[index % 3] as number)) * scale),
    );
    return {
      ...geometry,
      name,
      color: lineColor(surface ? { stroke: surfaceColor(style) } : style),
      origin: origin.map((value) => value * scale),
      positions,
      indices: surface ? withoutCollapsed(geometry.indices, positions) : geometry.indices,
    };
  });
  const drawn = parts.filter(({ indices }) => indices.length > 0);
  if (drawn.length < parts.length) {
    notes.skip("surface with no area", "surfaces with no area", parts.length - drawn.length);
  }
  return { parts: drawn, deviation };
}

function finenessFor(surfaces: number): number {
  return Math.max(FINENESS.least, Math.min(FINENESS.most, Math.floor(FINENESS.ofAll / surfaces)));
}

function noteCoarse({ notes }: WriteContext): void {
  notes.change(
    (count) => `Wrote ${counted(count, "shape")} more coarsely, for being intricate or far from the origin.`,
  );
}

function checkPrecision(name: string, { reach }: Frame, scale: number, isTooFine: boolean): void {
  const start = `The shape "${name}" cannot be written: a mesh has seven digits`;
  if (reach * scale > RANGE.most || (reach > 0 && reach * scale < RANGE.least)) {
    throw new FormatError(`${start}, and cannot hold numbers of this size. Scale the shape.`);
  }
  if (!isTooFine) return;
  throw new FormatError(
    `${start}, too few for this tolerance. Choose a larger one, or move the shape nearer the origin.`,
  );
}

function geometryOf(shape: Shape, tolerance: number): Geometry {
  if (shape.surface) {
    const { triangles, ...mesh } = meshSurface(createSurface(shape.surface), tolerance);
    return { ...mesh, indices: triangles };
  }
  const [positions, indices]: [number[], number[]] = [[], []];
  for (const curve of curvesOf(shape).map(createCurve)) {
    const flat = flatten(curve, tolerance);
    for (let at = 0; at < flat.length; at += curve.dimension) {
      if (at > 0) indices.push(positions.length / 3 - 1, positions.length / 3);
      const [x = 0, y = 0, z = 0] = flat.subarray(at, at + curve.dimension);
      positions.push(x, y, z);
    }
  }
  return {
    positions: Float64Array.from(positions),
    indices: Uint32Array.from(indices),
    deviation: tolerance,
  };
}

/** A triangle whose corners were rounded into one another can go: its neighbours then meet. */
function withoutCollapsed(triangles: Uint32Array, positions: Float64Array): Uint32Array {
  const kept = new Uint32Array(triangles.length);
  let length = 0;
  const meet = (first: number, second: number): boolean => {
    const [a, b] = [vertexAt(positions, first), vertexAt(positions, second)];
    return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
  };
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at], triangles[at + 1], triangles[at + 2]] as [number, number, number];
    if (meet(a, b) || meet(b, c) || meet(c, a)) continue;
    kept.set([a, b, c], length);
    length += 3;
  }
  return kept.subarray(0, length);
}
