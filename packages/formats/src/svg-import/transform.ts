import { parseLength, parseQuantity } from "./numbers.ts";
import type { Size } from "./viewport.ts";

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Position = [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function apply(m: Matrix, [x, y]: Position): Position {
  return [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

/** First `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, ...apply(outer, [x, y])];
}

export function about(matrix: Matrix, [x, y]: Position): Matrix {
  return compose(translation(x, y), compose(matrix, translation(-x, -y)));
}

/** Whole quarter turns are exact, so that what is upright stays upright. */
export function rotation(degrees: number): Matrix {
  const radians = (degrees * Math.PI) / 180;
  const snap = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [snap(Math.cos(radians)), snap(Math.sin(radians))];
  return [cos, sin, -sin, cos, 0, 0];
}

const STEP = /[\s,]*(\w+)\s*\(([^()]*)\)/gy;
const ARGUMENT = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[^\s,]/g;
const DEGREES_PER = new Map([
  ["", 1],
  ["deg", 1],
  ["grad", 0.9],
  ["rad", 180 / Math.PI],
  ["turn", 360],
]);

/** A list of transforms, as an attribute or as CSS. Undefined if any part of it is unreadable. */
export function parseTransform(source: string, viewport: Size): Matrix | undefined {
  const text = source.trim().toLowerCase();
  if (text === "none") return IDENTITY;
  let matrix = IDENTITY;
  let read = 0;
  for (const [whole, name = "", list = ""] of text.matchAll(STEP)) {
    const step = stepMatrix(name, list.match(ARGUMENT) ?? [], viewport);
    if (!step || step.some(Number.isNaN)) return undefined;
    matrix = compose(matrix, step);
    read += whole.length;
  }
  return read === text.length ? matrix : undefined;
}

function stepMatrix(name: string, values: readonly string[], { width, height }: Size): Matrix | undefined {
  const length = (index: number, whole = 1): number => parseLength(values[index], whole) ?? Number.NaN;
  const angle = parseQuantity(values[0]);
  const degrees = angle ? angle.value * (DEGREES_PER.get(angle.unit) ?? Number.NaN) : Number.NaN;
  const slope = Math.tan((degrees * Math.PI) / 180);
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return [length(0), length(1), length(2), length(3), length(4), length(5)];
    case "translate 1":
    case "translatex 1":
      return translation(length(0, width), 0);
    case "translatey 1":
      return translation(0, length(0, height));
    case "translate 2":
    case "translate3d 3":
      return translation(length(0, width), length(1, height));
    case "scale 1":
    case "scale 2":
      return [length(0), 0, 0, length(values.length - 1), 0, 0];
    case "scalex 1":
      return [length(0), 0, 0, 1, 0, 0];
    case "scaley 1":
      return [1, 0, 0, length(0), 0, 0];
    case "rotate 1":
      return rotation(degrees);
    case "rotate 3":
      return about(rotation(degrees), [length(1), length(2)]);
    case "skewx 1":
      return [1, 0, slope, 1, 0, 0];
    case "skewy 1":
      return [1, slope, 0, 1, 0, 0];
    default:
      return undefined;
  }
}

const SIDES = new Map([
  ["left", "0%"],
  ["top", "0%"],
  ["center", "50%"],
  ["right", "100%"],
  ["bottom", "100%"],
]);

/** A `transform-origin` within a box whose corner is at 0. */
export function parseOrigin(text: string, { width, height }: Size): Position | undefined {
  const [first = "", second = "center"] = text.trim().toLowerCase().split(/\s+/, 2);
  const swapped = /top|bottom/.test(first) || /left|right/.test(second);
  const [across, down] = swapped ? [second, first] : [first, second];
  const x = parseLength(SIDES.get(across) ?? across, width);
  const y = parseLength(SIDES.get(down) ?? down, height);
  return x === undefined || y === undefined ? undefined : [x, y];
}
