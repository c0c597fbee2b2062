import { formatNumber } from "../../ui/number-text.ts";
import { type Palette, type Scene, stroke, trace } from "../canvas/scene.ts";
import { cutsOf } from "./construction.ts";
import type { ShownCurve } from "./in-view.ts";
import { parameterAt } from "./knots.ts";
import { drawLabel, fill, strokeFaintly, traceDot } from "./marks.ts";
import type { Cutting } from "./mathematics-state.ts";

const GRADES = ["guide-blue", "guide-violet", "guide-pink", "guide-orange"] as const;

/** From blue at 0 to orange at 1. */
function grade(palette: Palette, share: number): string {
  const place = share * (GRADES.length - 1);
  const [from, to] = [Math.floor(place), Math.ceil(place)].map((at) => palette[GRADES[at] ?? GRADES[0]]);
  return `color-mix(in oklab, ${from}, ${to} ${Math.round(100 * (place % 1))}%)`;
}

export function drawConstruction(
  scene: Scene,
  { curve }: ShownCurve,
  cutting: Cutting,
  named: boolean,
): void {
  const { context, palette } = scene;
  const { rounds } = cutsOf(curve, cutting);
  const closed = cutting.finds === "elevation" && "closed" in curve.spec && curve.spec.closed;
  const crowded = rounds.length > 8;
  for (const [index, points] of rounds.entries()) {
    const color = grade(palette, index / Math.max(1, rounds.length - 1));
    const found = points.length === 1 ? points[0] : undefined;
    context.beginPath();
    trace(scene, points, closed);
    strokeFaintly(scene, color, crowded ? 1 : 1.5, index === 0 ? 0.55 : 0.9);
    if (index === 0) continue;
    context.beginPath();
    for (const point of points) traceDot(scene, point, found ? 6 : crowded ? 2 : 3.5);
    stroke(scene, palette.canvas, 2);
    fill(scene, color);
    if (found && named)
      drawLabel(scene, `u = ${formatNumber(parameterAt(curve, cutting.share))}`, found, color);
  }
}
