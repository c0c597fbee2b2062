import type { DesignInput, ShapeInput, Units } from "@tautline/document";
import { catenary, circle, rectangle } from "@tautline/geometry";

export function designOf(shapes: ShapeInput[], units: Units = "mm"): DesignInput {
  return { format: "tautline", version: 1, units, shapes };
}

/** 100 by 60, with a hole at the upper left, a pane over its lower right, and a cable between them. */
export const PLATE: ShapeInput[] = [
  {
    name: "Plate",
    style: { fill: "teal", fillRule: "evenodd", stroke: "none" },
    curves: [
      rectangle({ center: [50, 30], width: 100, height: 60 }).spec,
      circle({ center: [20, 40], radius: 10 }).spec,
    ],
  },
  {
    name: "Pane",
    style: { fill: "rgb(255 0 0 / 50%)", stroke: "#0000ff80", strokeWidth: 4 },
    curves: [rectangle({ center: [80, 15], width: 20, height: 16 }).spec],
  },
  {
    name: "Cable",
    style: { stroke: "yellow", strokeWidth: 2 },
    curves: [catenary({ from: [40, 55], to: [90, 55], sag: 20 }).spec],
  },
];

/** What the plate shows on white paper, as [x, y, red, green, blue]. */
const PLATE_COLORS = [
  [20, 15, 0, 128, 128],
  [20, 40, 255, 255, 255],
  [80, 15, 128, 64, 64],
  [71, 15, 64, 32, 160],
  [69, 15, 0, 64, 192],
  [65, 35, 255, 255, 0],
  [65, 45, 0, 128, 128],
] as const;

/** The greatest error in any channel of a picture of the plate, whose data is RGBA from the top left. */
export function plateError(picture: { width: number; height: number; data: ArrayLike<number> }): number {
  const { width, height, data } = picture;
  const errors = PLATE_COLORS.flatMap(([x, y, ...color]) => {
    const at = 4 * (Math.floor((1 - y / 60) * height) * width + Math.floor((x / 100) * width));
    return color.map((value, channel) => Math.abs(value - (data[at + channel] as number)));
  });
  return Math.max(...errors);
}
