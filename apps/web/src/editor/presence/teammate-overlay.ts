import type { CurveView, LiveDesign, PointRef } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import { drawHalo } from "../canvas/shapes.ts";
import type { Box } from "../model/box.ts";
import { toScreen } from "../model/camera.ts";
import type { Teammate } from "./teammates.ts";

/** Shared among all who have a selection, so that a class that selects everything does not slow a frame. */
const MOST_MARKS = 400;

const positions = new WeakMap<CurveView, Map<string, Point | undefined>>();

function positionOf(design: LiveDesign, { shapeId, curveId, pointId }: PointRef): Point | undefined {
  const view = design.shape(shapeId)?.curves.find(({ id }) => id === curveId);
  if (!view) return undefined;
  const byId =
    positions.get(view) ?? new Map(view.pointIds.map((id, at) => [id, view.curve.spec.points[at]]));
  positions.set(view, byId);
  return byId.get(pointId);
}

function drawPoints(scene: Scene, points: readonly Point[], color: string): void {
  const { context, camera, palette } = scene;
  context.beginPath();
  for (const point of points) {
    const [left, top] = toScreen(camera, point);
    context.moveTo(left + 5, top);
    context.arc(left, top, 5, 0, 2 * Math.PI);
  }
  context.fillStyle = color;
  context.fill();
  stroke(scene, palette.surface, 1.5);
}

function drawBox(scene: Scene, { minX, minY, maxX, maxY }: Box, color: string): void {
  const { context } = scene;
  context.beginPath();
  trace(
    scene,
    [
      [minX, minY],
      [maxX, minY],
      [maxX, maxY],
      [minX, maxY],
    ],
    true,
  );
  context.fillStyle = color;
  context.globalAlpha = 0.08;
  context.fill();
  context.globalAlpha = 1;
  stroke(scene, color, 1);
}

export function drawTeammates(scene: Scene, design: LiveDesign, teammates: Iterable<Teammate>): void {
  const busy = [...teammates].filter(({ selection, marquee, extent }) => selection[0] ?? marquee ?? extent);
  const share = Math.ceil(MOST_MARKS / busy.length);
  for (const { selection, points, marquee, extent, user } of busy) {
    for (const id of selection.slice(0, share)) drawHalo(scene, design.shape(id), user.color);
    const places = points.slice(0, share).map((point) => positionOf(design, point));
    drawPoints(
      scene,
      places.filter((place) => place !== undefined),
      user.color,
    );
    for (const box of [marquee, extent]) if (box) drawBox(scene, box, user.color);
  }
}
