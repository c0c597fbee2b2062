import type { Store } from "@tautline/store";

/** Returns the function that stops it. */
export function startUpkeep(_store: Store): () => Promise<void> {
  return async () => {};
}
