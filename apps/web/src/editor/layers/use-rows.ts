import { useMemo, useSyncExternalStore } from "react";
import { useEditor } from "../editor-context.ts";
import { rowsOf } from "./rows.ts";

/** The list's rows. They are found again only when a shape comes, goes, changes place or is renamed. */
export function useRows(query: string): readonly string[] {
  const { design } = useEditor();
  const source = useMemo(() => {
    let [ids, rows] = [design.ids, rowsOf(design, query)];
    let renamed = false;
    return {
      subscribe: (notify: () => void): (() => void) =>
        design.subscribe((changes) => {
          renamed ||= query !== "" && changes.some(({ before, after }) => before?.name !== after?.name);
          notify();
        }),
      read(): readonly string[] {
        if (renamed || ids !== design.ids) [ids, rows, renamed] = [design.ids, rowsOf(design, query), false];
        return rows;
      },
    };
  }, [design, query]);
  return useSyncExternalStore(source.subscribe, source.read);
}
