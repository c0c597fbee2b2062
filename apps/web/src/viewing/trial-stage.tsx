import type { LiveDesign, ShapeView } from "@tautline/document";
import { type ReactNode, useEffect, useState } from "react";
import { drawHalo } from "../editor/canvas/shapes.ts";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { boxAround, distanceToSegment, type Vec } from "../editor/model/box.ts";
import { type Camera, toDesign } from "../editor/model/camera.ts";
import { linesIn } from "../editor/model/outline.ts";
import { pickCurve, pickShape } from "../editor/model/picking.ts";
import { shapesNear } from "../editor/model/shape-index.ts";
import { drawGhosts } from "../editor/parameters/ghosts.ts";
import { Stage, type StageProps } from "./stage.tsx";
import { showsSurface, threeQuarter } from "./three-quarter.ts";
import { chooseShape } from "./trial.ts";
import type { Viewport } from "./viewport.ts";

/** In CSS pixels: wide enough to catch a surface between its wires. */
const WIRE_REACH = 24;

function nearestByLines(design: LiveDesign, at: Vec, reach: number): ShapeView | undefined {
  const box = boxAround([at], reach);
  let [nearest, least]: [ShapeView | undefined, number] = [undefined, reach];
  for (const shape of shapesNear(design, box)) {
    for (const line of linesIn(shape, reach / WIRE_REACH, box)) {
      for (let end = 1; end < line.length; end++) {
        const miss = distanceToSegment(at, line[end - 1] as Vec, line[end] as Vec);
        if (miss <= least) [nearest, least] = [shape, miss];
      }
    }
  }
  return nearest;
}

/** The drawing of a trial, in which a click picks a shape. */
export function TrialStage(props: Pick<StageProps, "label" | "insets" | "yieldsScrolling">): ReactNode {
  const editor = useEditor();
  const [viewport, setViewport] = useState<Viewport>();
  const turned = useEditorValue(() => showsSurface(editor.design));
  const design = turned ? threeQuarter(editor.design) : editor.design;

  useEffect(() => {
    if (!viewport) return;
    viewport.overlay = (scene) => {
      drawHalo(scene, editor.onlyShape && design.shape(editor.onlyShape.id), scene.palette.accent);
      if (!turned) drawGhosts(scene, editor);
    };
    viewport.invalidate();
    return editor.store.subscribe(viewport.invalidate);
  }, [viewport, editor, design, turned]);

  function pick(screen: Vec, camera: Camera, touch: boolean): void {
    editor.set({ camera });
    const at = toDesign(camera, screen);
    const shape = turned
      ? nearestByLines(design, at, WIRE_REACH / camera.zoom)
      : pickShape(editor, at, touch);
    if (shape) chooseShape(editor, shape, turned ? undefined : pickCurve(editor, at, touch)?.curve.id);
  }

  return (
    <Stage key={String(turned)} layers={[{ design }]} onTap={pick} onViewport={setViewport} {...props} />
  );
}
