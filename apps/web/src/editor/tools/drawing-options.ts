import type { EditorModel } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";
import type { DrawingState } from "./drawing-states.ts";

export interface DrawingOptions {
  readonly degree: number;
  /** How far a fitted spline may stray from the stroke, in screen pixels. */
  readonly smoothing: number;
  readonly sides: number;
  readonly turns: number;
}

export const drawingOptions = defineSlice<DrawingOptions>({ degree: 3, smoothing: 3, sides: 6, turns: 1 });

export function setDrawingOptions(editor: EditorModel, change: Partial<DrawingOptions>): void {
  drawingOptions.write(editor, { ...drawingOptions.read(editor.state), ...change });
  (editor.state.toolState as DrawingState).optionsChanged?.();
}
