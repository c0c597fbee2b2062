import type { Connection } from "../sync/connection.ts";

/** Has the browser ask before it leaves while an edit is unsaved. Returns the way to stop. */
export function warnBeforeUnload(connection: Connection): () => void {
  // The status alone will not do: "offline" does not say whether anything is waiting.
  let unsaved = false;

  function noteEdit(_update: unknown, _origin: unknown, _doc: unknown, { local }: { local: boolean }): void {
    unsaved ||= local;
  }

  function warn(event: BeforeUnloadEvent): void {
    if (unsaved) event.preventDefault();
  }

  const unsubscribe = connection.subscribe(() => {
    if (connection.state.save === "saved") unsaved = false;
  });
  connection.doc.on("update", noteEdit);
  addEventListener("beforeunload", warn);

  return () => {
    unsubscribe();
    connection.doc.off("update", noteEdit);
    removeEventListener("beforeunload", warn);
  };
}
