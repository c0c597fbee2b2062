import type { Style } from "@tautline/document";
import { parsePaint } from "../drawing/paint.ts";

/** Each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** The stroke's colour, or the fill's where there is no stroke. Undefined leaves it to the reader. */
export function lineColor({ stroke, fill }: Style): Rgb | undefined {
  const color = stroke === "none" ? fill : stroke;
  const paint = color === undefined ? undefined : parsePaint(color);
  if (!paint || paint.opacity === 0) return undefined;
  const bits = Number.parseInt(paint.hex.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}
