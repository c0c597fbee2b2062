import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { EditorModel, EditorState } from "./model/editor-model.ts";

export const EditorContext = createContext<EditorModel | undefined>(undefined);

export function useEditor(): EditorModel {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("This component belongs inside an Editor.");
  return editor;
}

/** Renders again only when the value that `select` returns is another one. */
export function useEditorValue<T>(select: (state: EditorState) => T): T {
  return useStore(useEditor().store, select);
}
