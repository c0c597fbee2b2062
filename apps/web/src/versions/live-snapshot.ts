import {
  type Design,
  emptyDesign,
  geometryOf,
  type LiveDesign,
  type Shape,
  type ShapeView,
} from "@tautline/document";
import { useEffect, useState } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";

const REFRESH_MS = 200;

const shapes = new WeakMap<ShapeView, Shape>();

function shapeOf(view: ShapeView): Shape {
  const { id, name, style, hidden, locked, unreadable } = view;
  const shape = shapes.get(view) ?? {
    id,
    name,
    style,
    ...(hidden && { hidden }),
    ...(locked && { locked }),
    ...(unreadable !== undefined && { unreadable }),
    ...geometryOf(view),
  };
  shapes.set(view, shape);
  return shape;
}

/** Unlike `readDesign` it decodes nothing, so a teammate's edit to a large design costs little. */
function snapshotOf(live: LiveDesign): Design {
  return { ...emptyDesign(), units: live.units, shapes: live.shapes.map(shapeOf) };
}

/** The live design, at most a moment old. While `held` it stays as it is, so that work on it can finish. */
export function useLiveSnapshot(held: boolean): Design {
  const editor = useEditor();
  const take = (): { revision: number; design: Design } => ({
    revision: editor.state.revision,
    design: snapshotOf(editor.design),
  });
  const [snapshot, setSnapshot] = useState(take);
  const stale = useEditorValue(({ revision }) => revision !== snapshot.revision);

  // Without dependencies: a snapshot may be stale again by the time that it is rendered.
  useEffect(() => {
    if (held || !stale) return;
    const timer = setTimeout(() => setSnapshot(take()), REFRESH_MS);
    return () => clearTimeout(timer);
  });

  return snapshot.design;
}
