import type { CurveSpec } from "@tautline/geometry";
import {
  LIMITS,
  type Shape,
  type ShapeInput,
  type Style,
  styleSchema,
  UNSTORABLE_CHARACTERS,
} from "../design.ts";
import { type CurveView, decodeNet, encodeNet, withoutUndefined } from "./net.ts";
import type { Ordered } from "./order.ts";
import { IDENTITY, isPlacement, type Placement } from "./placement.ts";
import { type Fields, isFields } from "./tree.ts";

/**
 * A shape's map holds:
 *
 *     order             a fractional index; the highest is drawn last
 *     name, hidden, locked, style/FIELD
 *     placement         see placement.ts
 *     curves            a map from "0", "1", ... to control nets, replaced whole when their number changes
 *
 * This is its immutable reading.
 */
export interface ShapeView extends Ordered {
  readonly name: string;
  readonly style: Style;
  readonly hidden: boolean;
  readonly locked: boolean;
  readonly curves: readonly CurveView[];
  /** Why the shape has no curves. */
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

export function encodeCurves(specs: readonly CurveSpec[], placement: Placement): Fields {
  return Object.fromEntries(specs.map((spec, index) => [index, encodeNet(spec, placement)]));
}

export function encodeShape(shape: ShapeInput, order: string): Fields {
  return { order, ...encodeProperties(shape), curves: encodeCurves(shape.curves, IDENTITY) };
}

export function placementOf(fields: Fields): Placement {
  const { placement = IDENTITY } = fields;
  if (!isPlacement(placement)) throw new Error("its placement is not six numbers that can be inverted");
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
    return { ...properties, curves: decodeCurves(fields) };
  } catch (error) {
    return { ...properties, curves: [], unreadable: decodeText((error as Error).message, 1000) };
  }
}

/** The shape as a design file holds it. */
export function toShape({ id, name, style, hidden, locked, curves, unreadable }: ShapeView): Shape {
  return {
    id,
    name,
    style: { ...style },
    ...(hidden && { hidden }),
    ...(locked && { locked }),
    curves: curves.map(({ curve }) => copySpec(curve.spec)),
    ...(unreadable !== undefined && { unreadable }),
  };
}

function copySpec(spec: CurveSpec): CurveSpec {
  const copy = (value: unknown): unknown => (Array.isArray(value) ? value.map(copy) : value);
  return Object.fromEntries(
    Object.entries(spec).map(([field, value]) => [field, copy(value)]),
  ) as unknown as CurveSpec;
}
