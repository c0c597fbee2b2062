import type { EditorModel } from "../model/editor-model.ts";
import { ARC } from "./figures/arc.ts";
import { CIRCLE, CYCLOID, ELLIPSE, HYPERBOLA, LINE, POLYGON, RECTANGLE } from "./figures/figures.ts";
import { type Figure, figureIdle } from "./figures/spanning.ts";
import { freehandIdle } from "./freehand/sketching.ts";
import { HANG } from "./hang/hanging.ts";
import { penIdle } from "./pen/drawing.ts";
import { kindPen, type Pen, POLYLINE_PEN, THROUGH_PEN } from "./pen/pens.ts";
import type { ToolState } from "./tool-state.ts";

type Tool = (editor: EditorModel) => ToolState;

function penTool(pen: Pen): Tool {
  return (editor) => penIdle(editor, pen);
}

function figureTool(figure: Figure): Tool {
  return (editor) => figureIdle(editor, figure);
}

/** A kind of curve names the pen that draws it. */
export const DRAWING_TOOLS = {
  "ah-spline": penTool(kindPen("ah-spline")),
  "ah-bezier": penTool(kindPen("ah-bezier")),
  "hyperbolic-bezier": penTool(kindPen("hyperbolic-bezier")),
  "quasi-bezier": penTool(kindPen("quasi-bezier")),
  through: penTool(THROUGH_PEN),
  freehand: freehandIdle,
  hang: figureTool(HANG),
  circle: figureTool(CIRCLE),
  ellipse: figureTool(ELLIPSE),
  arc: figureTool(ARC),
  hyperbola: figureTool(HYPERBOLA),
  rectangle: figureTool(RECTANGLE),
  line: figureTool(LINE),
  polyline: penTool(POLYLINE_PEN),
  polygon: figureTool(POLYGON),
  cycloid: figureTool(CYCLOID),
};
