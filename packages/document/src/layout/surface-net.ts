import {
  createSurface,
  type Direction,
  type Point,
  SURFACE_LIMITS,
  type Surface,
  type SurfaceSpec,
} from "@tautline/geometry";
import { nanoid } from "nanoid";
import { isPoint, withoutUndefined } from "./net.ts";
import { IDENTITY } from "./placement.ts";
import { isPose, moveSince, type Pose, placeInSpace, samePose } from "./pose.ts";
import { type Fields, isFields } from "./tree.ts";

/**
 * The map that holds a surface:
 *
 *     form                  { id, kind, count, under?, and u, v, columns or mesh }: a new form is a new net
 *     point/N               a position under the form's placement, or { at, under }
 *     weight/N              a number
 *     alpha/u, alpha/v      a number, or one for each knot interval
 *     matrix/u, matrix/v    rows of numbers
 *
 * Given the form, each key is valid beside any value of the others, so every merge is a valid surface.
 */
export interface SurfaceView {
  /** Changes whenever the net is replaced. */
  readonly id: string;
  readonly surface: Surface;
}

export const DIRECTIONS = ["u", "v"] as const;

/** The shape parameters of one direction. */
export interface Parameters {
  alpha?: number | number[];
  matrix?: number[][];
}

/** A surface of either kind, as the parts that change independently of each other. */
export interface SurfaceParts extends Record<Direction, Parameters> {
  form: Fields;
  points: readonly Point[];
  weights: readonly number[] | undefined;
}

export function partsOf(spec: SurfaceSpec): SurfaceParts {
  if (spec.kind === "t-spline") {
    const { kind, mesh, points, weights, alpha, beta } = spec;
    return { form: { kind, count: points.length, mesh }, points, weights, u: { alpha }, v: { alpha: beta } };
  }
  const [u, v] = DIRECTIONS.map((direction) => {
    const { alpha, matrix, ...form } = spec[direction] as Parameters;
    return { form: withoutUndefined(form), parameters: { alpha, matrix } };
  });
  const points = spec.points.flat();
  return {
    form: { kind: spec.kind, count: points.length, columns: spec.points[0]?.length, u: u?.form, v: v?.form },
    points,
    weights: spec.weights?.flat(),
    u: u?.parameters ?? {},
    v: v?.parameters ?? {},
  };
}

/** The inverse of `partsOf`. It validates nothing. */
export function fromParts({ form, points, weights, u, v }: SurfaceParts): SurfaceSpec {
  const { kind, mesh, columns } = form;
  const inRows = <Item>(items: readonly Item[]): Item[][] => {
    const length = Math.max(1, Number(columns));
    return Array.from({ length: Math.ceil(items.length / length) }, (_, row) =>
      items.slice(row * length, (row + 1) * length),
    );
  };
  const basis = (fixed: unknown, parameters: Parameters): Fields =>
    withoutUndefined({ ...(isFields(fixed) && fixed), ...parameters });
  const fields =
    kind === "t-spline"
      ? { kind, alpha: u.alpha, beta: v.alpha, mesh, points, weights }
      : {
          kind,
          u: basis(form.u, u),
          v: basis(form.v, v),
          points: inRows(points),
          weights: weights && inRows(weights),
        };
  return withoutUndefined(fields) as unknown as SurfaceSpec;
}

export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copyOf(field)])) as Value;
}

/** The keys of everything but the form and the positions. */
export function encodeSurfaceParameters(parts: SurfaceParts): Fields {
  const fields: Fields = {};
  for (const direction of DIRECTIONS) {
    fields[`alpha/${direction}`] = copyOf(parts[direction].alpha);
    fields[`matrix/${direction}`] = copyOf(parts[direction].matrix);
  }
  const weights = parts.weights ?? [];
  for (const [index, weight] of weights.entries()) if (weight !== 1) fields[`weight/${index}`] = weight;
  // One must stay for the list to read back as a list.
  if (parts.weights?.every((weight) => weight === 1)) fields["weight/0"] = 1;
  return withoutUndefined(fields);
}

export function encodePosition(at: Point, form: Fields, placement: Pose): unknown {
  const unmoved = samePose((form.under ?? IDENTITY) as Pose, placement);
  return unmoved ? [...at] : { at: [...at], under: copyOf(placement) };
}

export function encodeSurface(spec: SurfaceSpec, placement: Pose): Fields {
  const parts = partsOf(spec);
  const form = copyOf({
    id: nanoid(8),
    ...parts.form,
    ...(!samePose(placement, IDENTITY) && { under: placement }),
  });
  const net: Fields = { form, ...encodeSurfaceParameters(parts) };
  for (const [index, point] of parts.points.entries()) net[`point/${index}`] = [...point];
  return net;
}

export function formOfSurface(net: unknown): Fields & { id: string; count: number } {
  const form = isFields(net) ? net.form : undefined;
  if (!isFields(form) || typeof form.id !== "string") throw new Error("its surface has no form");
  const { id, count } = form;
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1 || count > SURFACE_LIMITS.points) {
    throw new Error(`its surface must have from 1 to ${SURFACE_LIMITS.points} control points`);
  }
  return { ...form, id, count };
}

function decodePositions(net: Fields, count: number, formUnder: unknown, placement: Pose): Point[] {
  const moveFrom = (under: unknown): Pose | undefined => {
    if (!isPose(under)) throw new Error("a control point was written under no valid placement");
    return moveSince(under, placement);
  };
  const usualMove = moveFrom(formUnder);
  const points: Point[] = [];
  let flat = 0;
  for (let index = 0; index < count; index++) {
    const stored = net[`point/${index}`];
    const [at, move] = isFields(stored) ? [stored.at, moveFrom(stored.under)] : [stored, usualMove];
    if (!isPoint(at)) throw new Error(`control point ${index} has no valid position`);
    points.push(move ? placeInSpace(move, at) : at);
    if (!move && at.length === 2) flat++;
  }
  return flat === 0 || flat === count ? points : points.map(([x, y, z = 0]) => [x, y, z]);
}

/** Throws, with the reason, if the net is no valid surface. */
export function decodeSurface(stored: unknown, placement: Pose): SurfaceView {
  const form = formOfSurface(stored);
  const net = stored as Fields;
  const points = decodePositions(net, form.count, form.under ?? IDENTITY, placement);
  let weights: number[] | undefined;
  for (const key in net) {
    if (!key.startsWith("weight/")) continue;
    weights = points.map((_, index) => (net[`weight/${index}`] ?? 1) as number);
    break;
  }
  const along = (direction: Direction): Parameters =>
    ({ alpha: net[`alpha/${direction}`], matrix: net[`matrix/${direction}`] }) as Parameters;
  return {
    id: form.id,
    surface: createSurface(fromParts({ form, points, weights, u: along("u"), v: along("v") })),
  };
}
