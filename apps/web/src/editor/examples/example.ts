import type { ShapeInput, Style, Units } from "@tautline/document";
import type { Curve } from "@tautline/geometry";

export interface Example {
  readonly name: string;
  readonly description: string;
  readonly units: Units;
  /** From bottom to top. */
  draw(): ShapeInput[];
}

/** Middle tones, each of which stands out from both the light canvas and the dark one. */
export const COLORS = {
  blue: "#3b82f6",
  teal: "#129a8c",
  orange: "#dd6b10",
  pink: "#e5488a",
  violet: "#8f62f2",
  grey: "#818b8d",
} as const;

export const GUIDE: Style = { stroke: `${COLORS.grey}80` };

/** An outline with a wash of its own colour. */
export function tinted(color: string): Style {
  return { stroke: color, fill: `${color}30` };
}

export function shape(name: string, style: Style, ...curves: Curve[]): ShapeInput {
  return { name, style, curves: curves.map(({ spec }) => spec) };
}

export function isSpatial(shapes: readonly ShapeInput[]): boolean {
  return shapes.some(({ surface }) => surface);
}
