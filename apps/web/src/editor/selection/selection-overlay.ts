import type { ShapeView } from "@tautline/document";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import { drawHalo, traceShape } from "../canvas/shapes.ts";
import { type Box, boxesMeet, type Vec } from "../model/box.ts";
import { toScreen, visibleBox } from "../model/camera.ts";
import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { controlBox } from "../model/outline.ts";
import { drawSnapMark } from "../snapping/snap-mark.ts";
import { pointsAmong } from "./membership.ts";
import { shapesWithPoints } from "./subject.ts";

/** Past these counts in view, a cheaper mark takes the place of the usual one. */
const MOST_OUTLINES = 300;
const MOST_ROUND_POINTS = 600;

const POINT_RADIUS = 4;

function addBox({ context, camera }: Scene, { minX, minY, maxX, maxY }: Box): void {
  context.rect(...toScreen(camera, [minX, maxY]), (maxX - minX) * camera.zoom, (maxY - minY) * camera.zoom);
}

function drawOutlines(scene: Scene, editor: EditorModel): void {
  const { context, camera, palette } = scene;
  const view = visibleBox(camera);
  const shapes = editor.selectedShapes.filter((shape) => !shape.hidden && boxesMeet(controlBox(shape), view));
  if (shapes.length > MOST_OUTLINES) {
    context.beginPath();
    for (const shape of shapes) addBox(scene, controlBox(shape));
    context.fillStyle = palette.accent;
    context.globalAlpha = 0.2;
    context.fill();
    context.globalAlpha = 1;
    return;
  }
  for (const shape of shapes) {
    traceShape(scene, shape);
    // Thin over a chosen colour, which should stay in sight while it is being chosen.
    stroke(scene, palette.accent, shape.style.stroke !== undefined ? 0.75 : shape.surface ? 1.25 : 2);
  }
}

function drawPolygons(scene: Scene, shapes: readonly ShapeView[], dashed: boolean): void {
  const { context, palette } = scene;
  context.beginPath();
  for (const { curve } of shapes.flatMap(({ curves }) => curves)) {
    trace(scene, curve.spec.points, "closed" in curve.spec && curve.spec.closed);
  }
  context.globalAlpha = dashed ? 0.55 : 0.3;
  context.setLineDash(dashed ? [4, 4] : []);
  stroke(scene, palette.accent, 1);
  context.setLineDash([]);
  context.globalAlpha = 1;
}

function drawDots(scene: Scene, dots: readonly Vec[], radius: number, fill: string): void {
  const { context, palette } = scene;
  context.fillStyle = fill;
  for (const [left, top] of dots) {
    context.beginPath();
    context.arc(left, top, radius, 0, 2 * Math.PI);
    context.fill();
    stroke(scene, palette.accent, 1.5);
  }
}

function drawSpecks({ context, palette }: Scene, dots: readonly Vec[], size: number): void {
  context.fillStyle = palette.accent;
  for (const [left, top] of dots) context.fillRect(left - size / 2, top - size / 2, size, size);
}

function drawControlNets(scene: Scene, shapes: readonly ShapeView[], state: EditorState): void {
  const { camera, palette } = scene;
  const { selectedPoints, hoveredPoint, preferences } = state;
  const [plain, chosen]: [Vec[], Vec[]] = [[], []];
  let hovered: { dot: Vec; fill: string } | undefined;
  let [count, longest] = [0, 0];
  for (const shape of shapes) {
    const { minX, minY, maxX, maxY } = controlBox(shape);
    longest = Math.max(longest, (maxX - minX) * camera.zoom, (maxY - minY) * camera.zoom);
    for (const { id, curve, pointIds } of shape.curves) {
      const selected = pointsAmong(selectedPoints).get(shape.id)?.get(id);
      const hoveredId =
        hoveredPoint?.shapeId === shape.id && hoveredPoint.curveId === id && hoveredPoint.pointId;
      count += pointIds.length;
      for (const [index, pointId] of pointIds.entries()) {
        const dot = toScreen(camera, curve.spec.points[index] as Vec);
        if (dot[0] < -8 || dot[1] < -8 || dot[0] > camera.width + 8 || dot[1] > camera.height + 8) continue;
        const isSelected = selected?.has(pointId);
        (isSelected ? chosen : plain).push(dot);
        if (pointId === hoveredId) hovered = { dot, fill: isSelected ? palette.accent : palette.surface };
      }
    }
  }
  // Dashes are paid for by length, in view or not.
  if (preferences.controlPolygon) drawPolygons(scene, shapes, count * longest < 1e6);
  if (plain.length > MOST_ROUND_POINTS) drawSpecks(scene, plain, 3);
  else drawDots(scene, plain, POINT_RADIUS, palette.surface);
  if (chosen.length > MOST_ROUND_POINTS) drawSpecks(scene, chosen, 6);
  else drawDots(scene, chosen, POINT_RADIUS + 0.5, palette.accent);
  if (hovered) drawDots(scene, [hovered.dot], POINT_RADIUS + 2, hovered.fill);
}

function drawMarquee(scene: Scene, box: Box): void {
  const { context, palette } = scene;
  context.beginPath();
  addBox(scene, box);
  context.fillStyle = palette.accent;
  context.globalAlpha = 0.08;
  context.fill();
  context.globalAlpha = 1;
  stroke(scene, palette.accent, 1);
}

export function drawSelection(scene: Scene, editor: EditorModel): void {
  const { design, state } = editor;
  if (state.hoveredShape) drawHalo(scene, design.shape(state.hoveredShape), scene.palette.accent);
  drawOutlines(scene, editor);
  drawControlNets(scene, shapesWithPoints(editor), state);
  if (state.marquee) drawMarquee(scene, state.marquee);
  drawSnapMark(scene, editor);
}
