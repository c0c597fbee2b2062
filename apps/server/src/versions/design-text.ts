import { readDesign } from "@tautline/document";
import * as Y from "yjs";

/** The design that a project's log holds, as JSON. */
export async function designText(updates: Uint8Array[]): Promise<string> {
  const ydoc = new Y.Doc();
  ydoc.transact(() => {
    for (const update of updates) Y.applyUpdate(ydoc, update);
  });
  return JSON.stringify(readDesign(ydoc));
}
