import { type Curve, controlHull, inflections, type Point } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import { toScreen } from "../model/camera.ts";
import type { ShownCurve } from "./in-view.ts";
import { knotsOf } from "./knots.ts";
import { drawLabel, fill, strokeFaintly, traceDot } from "./marks.ts";
import type { Spotlight } from "./mathematics-state.ts";
import { remember, unlessRefused } from "./remember.ts";
import type { Stretch } from "./stretches.ts";

const hullOf = remember(controlHull);
const inflectionsOf = remember((curve: Curve) => unlessRefused(() => inflections(curve)) ?? []);

export function inflectionsIn(stretch: Stretch): Point[] {
  const curve = stretch.curve();
  // One that falls on a knot between two stretches may be rounded to either side, by each of them.
  const slack = 1e-9 * (stretch.end - stretch.start);
  return inflectionsOf(curve)
    .filter((u) => u >= stretch.start - slack && u < stretch.end - slack)
    .map((u) => curve.point(u));
}

export function drawHull(scene: Scene, { curve }: ShownCurve): void {
  scene.context.beginPath();
  trace(scene, hullOf(curve), true);
  fill(scene, scene.palette["guide-blue"], 0.07);
  strokeFaintly(scene, scene.palette["guide-blue"], 1, 0.6);
}

export function drawKnots(scene: Scene, { curve, stretches }: ShownCurve): void {
  const { context, camera, palette } = scene;
  const knots = knotsOf(curve)
    .filter(({ u }) => stretches.some(({ start, end }) => start <= u && u <= end))
    .map(({ u, multiplicity }) => ({ point: curve.point(u), multiplicity }));
  context.beginPath();
  for (const { point } of knots) {
    const [left, top] = toScreen(camera, point);
    context.moveTo(left - 6, top);
    context.lineTo(left, top - 6);
    context.lineTo(left + 6, top);
    context.lineTo(left, top + 6);
    context.closePath();
  }
  stroke(scene, palette.canvas, 2);
  fill(scene, palette["guide-orange"]);
  for (const { point, multiplicity } of knots) {
    if (multiplicity > 1) drawLabel(scene, `×${multiplicity}`, point, palette["guide-orange"]);
  }
}

export function drawInflections(scene: Scene, { stretches }: ShownCurve): void {
  scene.context.beginPath();
  for (const point of stretches.flatMap(inflectionsIn)) traceDot(scene, point, 7);
  fill(scene, scene.palette["guide-blue"], 0.18);
  stroke(scene, scene.palette["guide-blue"], 2);
}

export function drawSpotlight(scene: Scene, { points, circle }: Spotlight): void {
  const { context, camera, palette } = scene;
  const color = palette["guide-orange"];
  if (circle) {
    context.beginPath();
    traceDot(scene, circle.center, circle.radius * camera.zoom);
    fill(scene, color, 0.08);
    trace(scene, [circle.center, ...points]);
    stroke(scene, color, 1.25);
  }
  context.beginPath();
  for (const point of points) traceDot(scene, point, 9);
  fill(scene, color, 0.25);
  stroke(scene, color, 2);
}
