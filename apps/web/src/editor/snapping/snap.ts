import type { PointRef } from "@tautline/document";
import type { Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { PointerInput } from "../tools/tool-state.ts";

export interface SnapOptions {
  /** With Shift held, the direction from here keeps to steps of 15°. */
  readonly from?: Vec;
  /** What is being moved or drawn, which must not snap to itself. */
  readonly ignoreShapes?: readonly string[];
  readonly ignorePoints?: readonly PointRef[];
}

const ANGLE_STEP = Math.PI / 12;

/** Where the pointer means, after snapping. */
export function snap(_editor: EditorModel, { point, shift }: PointerInput, { from }: SnapOptions = {}): Vec {
  if (!from || !shift) return point;
  const [dx, dy] = [point[0] - from[0], point[1] - from[1]];
  const angle = Math.round(Math.atan2(dy, dx) / ANGLE_STEP) * ANGLE_STEP;
  const reach = dx * Math.cos(angle) + dy * Math.sin(angle);
  return [from[0] + reach * Math.cos(angle), from[1] + reach * Math.sin(angle)];
}
