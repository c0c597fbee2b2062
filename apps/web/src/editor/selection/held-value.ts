import { useRef } from "react";
import { useEditorValue } from "../editor-context.ts";
import type { EditorState } from "../model/editor-model.ts";

/** As `useEditorValue`, but the last value stays for as long as `holds` says so. */
export function useHeldValue<Value>(
  read: () => Value,
  holds: (state: EditorState, last: Value) => boolean,
): Value {
  const last = useRef<{ value: Value }>(undefined);
  return useEditorValue((state) => {
    if (!last.current || !holds(state, last.current.value)) last.current = { value: read() };
    return last.current.value;
  });
}
