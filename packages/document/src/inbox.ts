import * as Y from "yjs";
import { type Needs, type Survey, survey } from "./survey.ts";

/** What the update would need from this document, and add to it. Throws if it is malformed. */
export function surveyFor(doc: Y.Doc, update: Uint8Array): Survey {
  return survey(update, (client) => Y.getState(doc.store, client));
}

export function meets(doc: Y.Doc, needs: Needs): boolean {
  for (const [client, clock] of needs) if (Y.getState(doc.store, client) < clock) return false;
  return true;
}

/** Whether the document, with the update itself, holds everything that the update refers to. */
export function isReady(doc: Y.Doc, update: Uint8Array): boolean {
  return surveyFor(doc, update).needs.size === 0;
}

/**
 * Holds an update back until those that it depends on have come. Yjs would apply its deletions at once and
 * set only its new values aside, so until then a moved control point, or a replaced curve, would be missing.
 */
export class Inbox {
  readonly #doc: () => Y.Doc;
  readonly #apply: (update: Uint8Array) => void;
  readonly #waiting: { update: Uint8Array; needs: Needs }[] = [];

  /** Give a function for a document that may be replaced. */
  constructor(doc: Y.Doc | (() => Y.Doc), apply: (update: Uint8Array) => void) {
    this.#doc = typeof doc === "function" ? doc : () => doc;
    this.#apply = apply;
  }

  /** Whether an update waits. */
  get hasGap(): boolean {
    return this.#waiting.length > 0;
  }

  receive(update: Uint8Array): void {
    const { needs } = surveyFor(this.#doc(), update);
    if (needs.size > 0) {
      this.#waiting.push({ update, needs });
      return;
    }
    this.#apply(update);
    this.release();
  }

  /** Applies what need wait no longer. Call it after the document has grown by another way. */
  release(): void {
    for (;;) {
      const index = this.#waiting.findIndex(({ needs }) => meets(this.#doc(), needs));
      if (index < 0) return;
      for (const { update } of this.#waiting.splice(index, 1)) this.#apply(update);
    }
  }
}
