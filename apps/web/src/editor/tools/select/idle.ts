import type { ShapeView } from "@tautline/document";
import { distance } from "../../model/box.ts";
import { toScreen } from "../../model/camera.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { type PickedPoint, pickCurve, pickPoint, pickShape, samePoint } from "../../model/picking.ts";
import { editByDoubleClick } from "../../operations/double-click.ts";
import { cursorOf, drawSelectionBox, type Handle, pickHandle } from "../../selection/handles.ts";
import { isAmong } from "../../selection/membership.ts";
import { shapesWithPoints, subjectOf } from "../../selection/subject.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import { draggingPoints, draggingShapes } from "./dragging.ts";
import { marquee } from "./marquee.ts";
import { pressing } from "./pressing.ts";
import { rotating } from "./rotating.ts";
import { scaling } from "./scaling.ts";

interface Hit {
  readonly point?: PickedPoint;
  readonly handle?: Handle;
  readonly shape?: ShapeView;
}

/** The nearer of a control point and a handle; failing both, a shape. */
function hitAt(editor: EditorModel, input: PointerInput): Hit {
  const point = shapesWithPoints(editor).length > 0 ? pickPoint(editor, input.point, input.touch) : undefined;
  const handle = pickHandle(editor, input);
  const marked = handle?.kind === "turn" ? undefined : handle;
  if (point) {
    const gap = distance(toScreen(editor.state.camera, point.position), input.screen);
    if (!marked || gap <= distance(marked.screen, input.screen) + 1) return { point };
  }
  if (marked) return { handle };
  const shape = pickShape(editor, input.point, input.touch);
  return shape ? { shape } : { handle };
}

// In both presses, narrowing the selection waits for the release, so that a drag still moves all of it.
function pressPoint(editor: EditorModel, input: PointerInput, point: PickedPoint): ToolState {
  const { selection, selectedPoints } = editor.state;
  const wasSelected = isAmong(selectedPoints, point);
  const others = selectedPoints.filter((other) => !samePoint(other, point));
  editor.select(selection, [...(wasSelected || input.shift ? others : []), point]);
  function click(): void {
    const { selection, selectedPoints } = editor.state;
    if (wasSelected) {
      editor.select(
        selection,
        selectedPoints.filter((other) => samePoint(other, point) !== input.shift),
      );
    }
  }
  return pressing(editor, input, () => draggingPoints(editor, input), click);
}

function pressShape(editor: EditorModel, input: PointerInput, { id }: ShapeView): ToolState {
  const { selection } = editor.state;
  const wasSelected = selection.includes(id);
  editor.select(wasSelected ? selection : [...(input.shift ? selection : []), id]);
  function click(): void {
    if (wasSelected) editor.select(editor.state.selection.filter((other) => (other === id) !== input.shift));
  }
  return pressing(editor, input, () => draggingShapes(editor, input), click);
}

function pressElsewhere(editor: EditorModel, input: PointerInput, handle: Handle | undefined): ToolState {
  function drag(): ToolState {
    const subject = handle && subjectOf(editor);
    if (!handle || !subject) return marquee(editor, input);
    return handle.kind === "scale"
      ? scaling(editor, input, subject, handle)
      : rotating(editor, input, subject);
  }
  function click(): void {
    if (handle && handle.kind !== "turn") {
      // A handle may lie over another shape, which a click should still reach.
      const shape = pickShape(editor, input.point, input.touch);
      if (shape) pressShape(editor, input, shape);
    } else if (!input.shift) editor.select([]);
  }
  return pressing(editor, input, drag, click);
}

export function selectIdle(editor: EditorModel): ToolState {
  let cursor = "default";
  return {
    get cursor() {
      return cursor;
    },
    move(input) {
      const { point, handle, shape } = hitAt(editor, input);
      const { hoveredPoint, hoveredShape } = editor.state;
      const wanted = handle ? cursorOf(handle) : "default";
      const onSamePoint = point ? samePoint(point, hoveredPoint) : !hoveredPoint;
      if (onSamePoint && shape?.id === hoveredShape && wanted === cursor) return;
      cursor = wanted;
      editor.set({ hoveredPoint: point, hoveredShape: shape?.id });
    },
    doubleClick: (input) => editByDoubleClick(editor, input),
    down(input) {
      const { point, handle, shape } = hitAt(editor, input);
      if (shape && shape.curves.length > 1)
        editor.set({ activeCurveId: pickCurve(editor, input.point, input.touch)?.curve.id });
      if (point) editor.enter(pressPoint(editor, input, point));
      else editor.enter(shape ? pressShape(editor, input, shape) : pressElsewhere(editor, input, handle));
    },
    draw: (scene) => drawSelectionBox(scene, editor),
  };
}
