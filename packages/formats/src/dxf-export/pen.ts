import type { Rgb } from "../cad/color.ts";
import type { CadShape } from "../cad/model.ts";
import { group } from "./groups.ts";

/** How a line looks, as groups that a layer and an entity both take. */
export interface Pen {
  readonly color: string;
  readonly weight: string;
}

/** In hundredths of a millimetre. AutoCAD allows no others. */
const WEIGHTS = [
  0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211,
];
export const WIDEST_LINE_MM = 2.11;
const DEFAULT_WEIGHT = -3;

/** Black on a light page, and white on a dark one. */
const INK = 7;
/** For the programs, many of them cutters', that read only a colour's number. */
const NUMBERED: readonly (readonly [number, Rgb])[] = [
  [1, [255, 0, 0]],
  [2, [255, 255, 0]],
  [3, [0, 255, 0]],
  [4, [0, 255, 255]],
  [5, [0, 0, 255]],
  [6, [255, 0, 255]],
  [INK, [0, 0, 0]],
  [INK, [255, 255, 255]],
  [8, [128, 128, 128]],
  [9, [192, 192, 192]],
];

export function penOf({ color, lineWidth }: Partial<CadShape>): Pen {
  const weight =
    lineWidth === undefined
      ? DEFAULT_WEIGHT
      : nearest(WEIGHTS, (each) => Math.abs(each - 100 * Math.min(lineWidth, WIDEST_LINE_MM)));
  return { color: colorGroups(color ?? [0, 0, 0]), weight: group(370, weight) };
}

function colorGroups([red, green, blue]: Rgb): string {
  const trueColor = (red << 16) | (green << 8) | blue;
  // True black could hardly be seen on CAD's dark background.
  if (trueColor === 0) return group(62, INK);
  const [number] = nearest(NUMBERED, ([, [r, g, b]]) => Math.hypot(r - red, g - green, b - blue));
  return group(62, number) + group(420, trueColor);
}

function nearest<Item>(items: readonly Item[], distance: (item: Item) => number): Item {
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}
