import { type ReactNode, useEffect, useState } from "react";
import { drawHalo } from "../editor/canvas/shapes.ts";
import { useEditor } from "../editor/editor-context.ts";
import type { Vec } from "../editor/model/box.ts";
import { type Camera, toDesign } from "../editor/model/camera.ts";
import { pickCurve, pickShape } from "../editor/model/picking.ts";
import { drawGhosts } from "../editor/parameters/ghosts.ts";
import { Stage, type StageProps } from "./stage.tsx";
import { chooseShape } from "./trial.ts";
import type { Viewport } from "./viewport.ts";

/** The drawing of a trial, in which a click picks a shape. */
export function TrialStage(props: Pick<StageProps, "label" | "insets" | "yieldsScrolling">): ReactNode {
  const editor = useEditor();
  const [viewport, setViewport] = useState<Viewport>();

  useEffect(() => {
    if (!viewport) return;
    viewport.overlay = (scene) => {
      drawHalo(scene, editor.onlyShape, scene.palette.accent);
      drawGhosts(scene, editor);
    };
    viewport.invalidate();
    return editor.store.subscribe(viewport.invalidate);
  }, [viewport, editor]);

  function pick(screen: Vec, camera: Camera, touch: boolean): void {
    editor.set({ camera });
    const at = toDesign(camera, screen);
    const shape = pickShape(editor, at, touch);
    if (shape) chooseShape(editor, shape, pickCurve(editor, at, touch)?.curve.id);
  }

  return <Stage layers={[{ design: editor.design }]} onTap={pick} onViewport={setViewport} {...props} />;
}
