import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";
import type { Presence } from "./presence-state.ts";

type Selector = Pick<Presence, "user" | "selection">;

const selectors = defineSlice<ReadonlyMap<string, Presence["user"]>>(new Map());

export function showSelections(editor: EditorModel, teammates: ReadonlyMap<number, Selector>): void {
  const byShape = new Map<string, Presence["user"]>();
  for (const { user, selection } of teammates.values()) {
    for (const id of selection) byShape.set(id, user);
  }
  if (byShape.size > 0 || selectors.read(editor.state).size > 0) selectors.write(editor, byShape);
}

/** A teammate who has the shape selected. */
export function selectedBy(state: EditorState, shapeId: string): Presence["user"] | undefined {
  return selectors.read(state).get(shapeId);
}
