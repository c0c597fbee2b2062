import { useState } from "react";
import { useEditor, useEditorValue } from "../editor-context.ts";

/**
 * What the selected curve was last recognised as. Its section can then stay when an edit spoils it,
 * so that the slider which does the spoiling does not jump from under the pointer.
 */
export function useLastRecognised<Figure>(figure: Figure | undefined): Figure | undefined {
  const editor = useEditor();
  const id = useEditorValue(() => editor.activeCurve?.curveId);
  const [last, setLast] = useState({ id, figure });
  if (last.id === id && (figure === undefined || figure === last.figure)) return last.figure;
  setLast({ id, figure });
  return figure;
}
