import type { Style } from "@tautline/document";
import { colord, extend } from "colord";
import names from "colord/plugins/names";

/** Each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

extend([names]);

/** The stroke's colour, or the fill's where there is no stroke. Undefined leaves it to the reader. */
export function lineColor({ stroke, fill }: Style): Rgb | undefined {
  const color = colord((stroke === "none" ? fill : stroke) ?? "");
  if (!color.isValid() || color.alpha() === 0) return undefined;
  const { r, g, b } = color.toRgb();
  return [r, g, b];
}
