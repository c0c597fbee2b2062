import { canEdit, checkNesting } from "@tautline/document";
import { decodeUtf8, encodeUtf8 } from "lib0/string";
import type { AwarenessEntry } from "./frames.ts";
import type { Peer } from "./peer.ts";
import { Refusal } from "./refusal.ts";

/**
 * A peer's own awareness entry as the others may see it, or undefined if it says that the peer is absent.
 * Throws if it is malformed or too large.
 */
export function vetPresence({ role, limits }: Peer, entry: AwarenessEntry): AwarenessEntry | undefined {
  if (entry.state.length > limits.presenceBytes) throw new Refusal("presenceTooLarge");
  const json = decodeUtf8(entry.state);
  checkNesting(json);
  const value: { draft?: unknown } | null = JSON.parse(json);
  if (typeof value !== "object") throw new Error("An awareness state must be an object or null.");
  if (value === null) return undefined;
  // A drag's preview changes the design on the others' screens.
  if (!canEdit(role)) delete value.draft;
  // Stock clients echo a state as they would write it. It must be within the limit in that form too.
  const state = encodeUtf8(JSON.stringify(value));
  if (state.length > limits.presenceBytes) throw new Refusal("presenceTooLarge");
  return { ...entry, state };
}
