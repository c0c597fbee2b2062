import { EditError } from "@tautline/document";
import { distance } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { type PickedCurve, pickCurve, REACH } from "../model/picking.ts";
import type { PointerInput, ToolState } from "../tools/tool-state.ts";
import { cutCurve, cutShapes } from "./cut.ts";
import { drawMarker } from "./markers.ts";
import { attempt } from "./rewrite.ts";
import { distinctKnots } from "./spline/knots.ts";

/** A cut beside a knot or an end goes to it, since a sliver is never what was meant. */
function pickCut(editor: EditorModel, { point: pointer, touch }: PointerInput): PickedCurve | undefined {
  const picked = pickCurve(editor, pointer, touch);
  if (!picked) return undefined;
  const { curve } = picked.curve;
  const knots =
    curve.spec.kind === "ah-spline" ? distinctKnots(curve.spec).map(({ value }) => value) : curve.domain;
  const u = knots.reduce((a, b) => (Math.abs(a - picked.u) <= Math.abs(b - picked.u) ? a : b));
  const point = curve.point(u);
  const isNear = distance(point, picked.point) * editor.state.camera.zoom <= REACH.curve;
  return isNear ? { ...picked, u, point } : picked;
}

export function splitIdle(editor: EditorModel): ToolState {
  let hovered: PickedCurve | undefined;
  return {
    cursor: "crosshair",
    hint: "Click a curve to split it there",
    move(input) {
      hovered = pickCut(editor, input);
      editor.set({ hoveredShape: hovered?.curve.shapeId });
    },
    down(input) {
      const cut = pickCut(editor, input);
      const shape = cut && editor.design.shape(cut.curve.shapeId);
      if (!shape) return;
      attempt(editor, () => {
        const target = cut.curve.curve;
        if (
          !cutShapes(editor, [shape], (curve) => (curve === target ? cutCurve(curve, [cut.u]) : undefined))
        ) {
          throw new EditError("The curve already ends there.");
        }
      });
    },
    designChanged() {
      hovered = undefined;
    },
    draw(scene) {
      if (hovered) drawMarker(scene, hovered.point, "cut");
    },
  };
}
