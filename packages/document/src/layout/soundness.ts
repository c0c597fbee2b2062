import * as Y from "yjs";
import { MOST_NESTING } from "../survey.ts";

/**
 * Throws if what a transaction has added would break a later reader, though Yjs took it. Call it before the
 * transaction ends. Nesting is judged here because it can be built up one update at a time.
 */
export function checkAdded({ doc, beforeState }: Y.Transaction): void {
  for (const [client, structs] of doc.store.clients) {
    const before = beforeState.get(client) ?? 0;
    for (let index = structs.length - 1; index >= 0; index--) {
      const struct = structs[index];
      if (!struct || struct.id.clock < before) break;
      if (struct instanceof Y.Item) checkItem(struct);
    }
  }
}

function checkItem(item: Y.Item): void {
  // Its place is written down as "after my neighbour", so the next reader would put it somewhere else.
  for (const neighbour of [item.left, item.right]) {
    if (neighbour && (neighbour.parent !== item.parent || neighbour.parentSub !== item.parentSub)) {
      throw new Error("An item stands in two places.");
    }
  }
  if (!(item.content instanceof Y.ContentType)) return;
  let depth = 0;
  for (let type = item.content.type.parent; type; type = type.parent) {
    if (++depth > MOST_NESTING) throw new Error(`Shared types may nest at most ${MOST_NESTING} deep.`);
  }
}
