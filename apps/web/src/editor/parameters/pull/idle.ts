import { nearest } from "@tautline/geometry";
import type { EditorModel } from "../../model/editor-model.ts";
import { inPlane } from "../../model/in-plane.ts";
import { type PickedCurve, pickCurve } from "../../model/picking.ts";
import type { PointerInput, ToolState } from "../../tools/tool-state.ts";
import { editableCurve } from "../adjusting.ts";
import { whyNotPulled } from "../fixed.ts";
import { drawGrip, drawRegion } from "./guides.ts";
import { gripFor, pulling } from "./pulling.ts";
import { reachOf } from "./reach.ts";
import type { Swept } from "./sweeper.ts";
import { drawTypedTarget } from "./target.ts";

/** In screen pixels. The selected curve is easier to grab than the others, and is not lost to one on top. */
const SELECTED_REACH = { mouse: 10, touch: 22 };

function grab(editor: EditorModel, { point, touch }: PointerInput): PickedCurve | undefined {
  const active = editor.activeCurve;
  if (active && editableCurve(editor, active)) {
    const found = nearest(inPlane(active.curve), point);
    const reach = SELECTED_REACH[touch ? "touch" : "mouse"] / editor.state.camera.zoom;
    if (found.distance <= reach) return { curve: active, ...found };
  }
  return pickCurve(editor, point, touch);
}

export function pullIdle(editor: EditorModel): ToolState {
  let hovered: (PickedCurve & { reach?: () => Swept[] }) | undefined;
  return {
    get cursor(): string {
      return hovered ? (hovered.reach ? "grab" : "not-allowed") : "default";
    },
    hint: "Drag a curve to pull it: its control points stay put",
    move(input) {
      const picked = grab(editor, input);
      if (!picked && !hovered) return;
      hovered = picked;
      if (picked && !whyNotPulled(picked.curve.curve.spec)) {
        const curve = inPlane(picked.curve.curve);
        const grip = gripFor(editor, curve, picked.u, input);
        hovered = { ...picked, reach: reachOf(curve, picked.u, grip, () => editor.redraw()) };
      }
      editor.set({ hoveredShape: picked?.curve.shapeId });
    },
    down(input) {
      const picked = grab(editor, input);
      editor.select(picked ? [picked.curve.shapeId] : []);
      if (!picked) return;
      editor.set({ activeCurveId: picked.curve.curveId, hoveredShape: undefined });
      const reason = whyNotPulled(picked.curve.curve.spec);
      if (reason) editor.notify(reason);
      else editor.enter(pulling(editor, picked, input));
    },
    designChanged() {
      if (hovered && editableCurve(editor, hovered.curve) !== hovered.curve.curve) hovered = undefined;
    },
    draw(scene) {
      if (hovered?.reach && editor.state.hoveredShape) {
        drawRegion(scene, hovered.reach(), 0.08);
        drawGrip(scene, hovered.point);
      }
      drawTypedTarget(scene, editor);
    },
  };
}
