import type { Curve } from "@tautline/geometry";
import { boxesMeet } from "../model/box.ts";
import { visibleBox } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { flatOf, type Stretch, stretchesOf } from "./stretches.ts";

export const MOST_CURVES = 24;
export const MOST_STRETCHES = 24;

export interface ShownCurve {
  readonly shapeId: string;
  /** Without z. */
  readonly curve: Curve;
  readonly stretches: readonly Stretch[];
}

/** The selected curves that get overlays, the active one first, each with the stretches that are worth drawing. */
export function curvesInView(editor: EditorModel): ShownCurve[] {
  const { camera, selection } = editor.state;
  const active = editor.activeCurve;
  const chosen = new Map<Curve, string>();
  for (const id of selection.slice(0, MOST_CURVES)) {
    const shape = editor.design.shape(id);
    if (!shape || shape.hidden) continue;
    if (active) chosen.set(flatOf(active.curve), id);
    for (const { curve } of shape.curves.slice(0, MOST_CURVES)) {
      if (chosen.size < MOST_CURVES) chosen.set(flatOf(curve), id);
    }
  }
  const view = visibleBox(camera);
  const offCentre = ({ box }: Stretch): number =>
    Math.hypot((box.minX + box.maxX) / 2 - camera.x, (box.minY + box.maxY) / 2 - camera.y);
  const kept = new Set(
    [...chosen.keys()]
      .flatMap(stretchesOf)
      .filter(({ box }) => boxesMeet(box, view))
      .sort((a, b) => offCentre(a) - offCentre(b))
      .slice(0, MOST_STRETCHES),
  );
  return [...chosen].map(([curve, shapeId]) => ({
    shapeId,
    curve,
    stretches: stretchesOf(curve).filter((stretch) => kept.has(stretch)),
  }));
}
