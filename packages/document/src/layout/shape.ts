import type { CurveSpec } from "@tautline/geometry";
import {
  LIMITS,
  type Shape,
  type ShapeInput,
  type Style,
  styleSchema,
  UNSTORABLE_CHARACTERS,
} from "../design.ts";
import { curvesOf, type Geometry } from "../geometry.ts";
import { type CurveView, decodeNet, encodeNet, withoutUndefined } from "./net.ts";
import type { Ordered } from "./order.ts";
import { IDENTITY } from "./placement.ts";
import { isPose, type Pose } from "./pose.ts";
import { copyOf, decodeSurface, encodeSurface, type SurfaceView } from "./surface-net.ts";
import { type Fields, isFields } from "./tree.ts";

/**
 * A shape's map holds:
 *
 *     order             a fractional index; the highest is drawn last
 *     name, hidden, locked, style/FIELD
 *     placement         see placement.ts and pose.ts
 *     curves            a map from "0", "1", ... to control nets, replaced whole when their number changes
 *     surface           in place of curves, a surface's control net
 *
 * This is its immutable reading.
 */
export interface ShapeView extends Ordered {
  readonly name: string;
  readonly style: Style;
  readonly hidden: boolean;
  readonly locked: boolean;
  /** None for a surface. */
  readonly curves: readonly CurveView[];
  readonly surface?: SurfaceView;
  /** Why the shape has neither curves nor a surface. */
  readonly unreadable?: string;
}

const DEFAULT_NAME = "Shape";

export function encodeStyle(style: Style): Fields {
  return Object.fromEntries(Object.entries(style).map(([field, value]) => [`style/${field}`, value]));
}

/** The keys of everything but the order and the geometry. */
export function encodeProperties({ name, style, hidden, locked }: Partial<ShapeInput>): Fields {
  return withoutUndefined({
    name: name ?? DEFAULT_NAME,
    hidden: hidden || undefined,
    locked: locked || undefined,
    ...encodeStyle(style ?? {}),
  });
}

export function encodeCurves(specs: readonly CurveSpec[], placement: Pose): Fields {
  return Object.fromEntries(specs.map((spec, index) => [index, encodeNet(spec, placement)]));
}

export function encodeShape(shape: ShapeInput, order: string): Fields {
  const geometry = shape.surface
    ? { surface: encodeSurface(shape.surface, IDENTITY) }
    : { curves: encodeCurves(curvesOf(shape), IDENTITY) };
  return { order, ...encodeProperties(shape), ...geometry };
}

export function placementOf(fields: Fields): Pose {
  const { placement = IDENTITY } = fields;
  if (!isPose(placement)) throw new Error("its placement is not a map that can be inverted");
  return placement;
}

function decodeText(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(UNSTORABLE_CHARACTERS, "\uFFFD");
}

function decodeStyle(fields: Fields): Style {
  const style: Style = {};
  for (const key of Object.keys(fields).sort()) {
    if (!key.startsWith("style/")) continue;
    Object.assign(style, styleSchema.safeParse({ [key.slice("style/".length)]: fields[key] }).data);
  }
  return style;
}

function decodeCurves(fields: Fields): CurveView[] {
  const { curves } = fields;
  const count = isFields(curves) ? Object.keys(curves).length : 0;
  if (count === 0) throw new Error("it holds no curve");
  if (count > LIMITS.curvesPerShape) throw new Error(`it holds more than ${LIMITS.curvesPerShape} curves`);
  const placement = placementOf(fields);
  return Array.from({ length: count }, (_, index) => decodeNet((curves as Fields)[index], placement));
}

/** Total: whatever a client wrote, the result is valid geometry or a flagged shape. */
export function decodeShape(id: string, stored: unknown): ShapeView {
  const fields = isFields(stored) ? stored : {};
  const properties = {
    id,
    order: typeof fields.order === "string" ? fields.order : "",
    name: typeof fields.name === "string" ? decodeText(fields.name, LIMITS.nameLength) : DEFAULT_NAME,
    style: decodeStyle(fields),
    hidden: fields.hidden === true,
    locked: fields.locked === true,
  };
  try {
    if (fields.surface === undefined) return { ...properties, curves: decodeCurves(fields) };
    return { ...properties, curves: [], surface: decodeSurface(fields.surface, placementOf(fields)) };
  } catch (error) {
    return { ...properties, curves: [], unreadable: decodeText((error as Error).message, 1000) };
  }
}

/** The shape's specs, which are frozen. */
export function geometryOf({ curves, surface }: ShapeView): Geometry {
  return surface ? { surface: surface.surface.spec } : { curves: curves.map(({ curve }) => curve.spec) };
}

/** The shape as a design file holds it. */
export function toShape(view: ShapeView): Shape {
  const { id, name, style, hidden, locked, unreadable } = view;
  return {
    id,
    name,
    style: { ...style },
    ...(hidden && { hidden }),
    ...(locked && { locked }),
    ...copyOf(geometryOf(view)),
    ...(unreadable !== undefined && { unreadable }),
  };
}
