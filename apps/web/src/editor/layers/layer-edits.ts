import {
  type Draft,
  EditError,
  renameShape,
  reorderShapes,
  type Style,
  setFlags,
  setStyle,
  setUnits,
  type Units,
  unitFactor,
} from "@tautline/document";
import { GeometryError } from "@tautline/geometry";
import { zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";
import { editableShapes } from "../selection/subject.ts";

/** A drag in the colour picker shows on this many shapes, and on the rest when it ends. */
const MOST_PREVIEWED = 500;

/** The shape whose row is a text field. */
export const renaming = defineSlice<string | undefined>(undefined);

/** Makes the edit, or tells the user why it was refused. */
export function attempt(editor: EditorModel, change: (draft: Draft) => void): boolean {
  try {
    editor.apply(change);
    return true;
  } catch (error) {
    if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
    editor.notify(error.message);
    return false;
  }
}

/** A blank name would leave nothing to see in the list, so the old one stays. */
export function rename(editor: EditorModel, id: string, text: string): void {
  const name = text.trim();
  if (name) attempt(editor, (draft) => renameShape(draft, id, name));
}

export function flag(
  editor: EditorModel,
  ids: readonly string[],
  flags: Parameters<typeof setFlags>[2],
): void {
  attempt(editor, (draft) => setFlags(draft, ids, flags));
  if (!flags.hidden && !flags.locked) return;
  const { selection, selectedPoints } = editor.state;
  const flagged = new Set(ids);
  editor.select(
    selection,
    selectedPoints.filter(({ shapeId }) => !flagged.has(shapeId)),
  );
}

/** Gathers the selection in the stack. A step takes it past the one shape beyond its foremost or hindmost. */
export function restack(editor: EditorModel, to: "front" | "forward" | "backward" | "back"): void {
  editor.apply((draft) => {
    const { ids } = editor.design;
    const selected = new Set(editor.state.selection);
    const under = {
      front: undefined,
      forward: ids[ids.findLastIndex((id) => selected.has(id)) + 2],
      backward: ids[Math.max(0, ids.findIndex((id) => selected.has(id)) - 1)],
      back: ids[0],
    }[to];
    reorderShapes(draft, editor.state.selection, under);
  });
}

type Restyle = (style: Style) => Style;

function write(editor: EditorModel, draft: Draft, change: Restyle, most?: number): void {
  for (const { id, style } of editableShapes(editor).slice(0, most)) {
    setStyle(draft, id, change(style));
  }
}

export function restyle(editor: EditorModel, change: Restyle): void {
  attempt(editor, (draft) => write(editor, draft, change));
}

export function previewStyle(editor: EditorModel, change: Restyle): void {
  editor.state.toolState.finish?.();
  editor.preview((draft) => write(editor, draft, change, MOST_PREVIEWED));
}

/** With `keepSize` the numbers change, and the camera with them, so the picture stays where it is. */
export function changeUnits(editor: EditorModel, units: Units, keepSize: boolean): void {
  const factor = unitFactor(editor.design.units, units);
  if (!attempt(editor, (draft) => setUnits(draft, units, { keepSize })) || !keepSize) return;
  const { camera } = editor.state;
  editor.set({ camera: { ...zoomBy(camera, 1 / factor), x: camera.x * factor, y: camera.y * factor } });
}
