import { type Design, readDesign } from "@tautline/document";
import * as Y from "yjs";

export function documentOf(updates: Uint8Array[]): Y.Doc {
  const ydoc = new Y.Doc();
  ydoc.transact(() => {
    for (const update of updates) Y.applyUpdate(ydoc, update);
  });
  return ydoc;
}

export function designOf(updates: Uint8Array[]): Design {
  return readDesign(documentOf(updates));
}
