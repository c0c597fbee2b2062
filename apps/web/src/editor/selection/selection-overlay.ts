import type { ShapeView } from "@tautline/document";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import { drawHalo, traceShape } from "../canvas/shapes.ts";
import type { Box } from "../model/box.ts";
import { toScreen } from "../model/camera.ts";
import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { pointsOf, samePoint } from "../model/picking.ts";

function drawControlNet(scene: Scene, shape: ShapeView, { selectedPoints, hoveredPoint }: EditorState): void {
  const { context, camera, palette } = scene;
  context.beginPath();
  for (const {
    curve: { spec },
  } of shape.curves)
    trace(scene, spec.points, "closed" in spec && spec.closed);
  context.globalAlpha = 0.55;
  context.setLineDash([4, 4]);
  stroke(scene, palette.accent, 1);
  context.setLineDash([]);
  context.globalAlpha = 1;
  for (const point of pointsOf(shape)) {
    context.beginPath();
    context.arc(
      ...toScreen(camera, point.position),
      samePoint(point, hoveredPoint) ? 6 : 4.5,
      0,
      2 * Math.PI,
    );
    context.fillStyle = selectedPoints.some((other) => samePoint(point, other))
      ? palette.accent
      : palette.surface;
    context.fill();
    stroke(scene, palette.accent, 1.5);
  }
}

function drawMarquee(scene: Scene, { minX, minY, maxX, maxY }: Box): void {
  const { context, camera, palette } = scene;
  context.beginPath();
  context.rect(...toScreen(camera, [minX, maxY]), (maxX - minX) * camera.zoom, (maxY - minY) * camera.zoom);
  context.fillStyle = palette.accent;
  context.globalAlpha = 0.08;
  context.fill();
  context.globalAlpha = 1;
  stroke(scene, palette.accent, 1);
}

export function drawSelection(scene: Scene, editor: EditorModel): void {
  const { design, state } = editor;
  if (state.hoveredShape) drawHalo(scene, design.shape(state.hoveredShape), scene.palette.accent);
  for (const shape of editor.selectedShapes) {
    traceShape(scene, shape);
    stroke(scene, scene.palette.accent, 2);
    drawControlNet(scene, shape, state);
  }
  if (state.marquee) drawMarquee(scene, state.marquee);
}
