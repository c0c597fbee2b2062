import type { ShapeView } from "@tautline/document";
import type { Box } from "../model/box.ts";
import { toScreen } from "../model/camera.ts";
import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { pointsOf, samePoint } from "../model/picking.ts";
import type { Teammate } from "../presence/teammates.ts";
import { type Scene, stroke, trace } from "./scene.ts";
import { traceShape } from "./shapes.ts";

function drawHalo(scene: Scene, shape: ShapeView | undefined, color: string): void {
  if (!shape) return;
  traceShape(scene, shape);
  scene.context.globalAlpha = 0.25;
  stroke(scene, color, 8);
  scene.context.globalAlpha = 1;
}

function drawControlNet(scene: Scene, shape: ShapeView, { selectedPoint, hoveredPoint }: EditorState): void {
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
    context.fillStyle = samePoint(point, selectedPoint) ? palette.accent : palette.surface;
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

/** What stands over the design: everyone's selections, the control points and the marquee. */
export function drawOverlay(scene: Scene, editor: EditorModel, teammates: Iterable<Teammate>): void {
  const { design, state } = editor;
  for (const { selection, user } of teammates) {
    for (const id of selection) drawHalo(scene, design.shape(id), user.color);
  }
  if (state.hoveredShape) drawHalo(scene, design.shape(state.hoveredShape), scene.palette.accent);
  for (const shape of editor.selectedShapes) {
    traceShape(scene, shape);
    stroke(scene, scene.palette.accent, 2);
    drawControlNet(scene, shape, state);
  }
  if (state.marquee) drawMarquee(scene, state.marquee);
}
