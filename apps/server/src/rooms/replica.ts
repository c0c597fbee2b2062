import {
  checkAdded,
  Inbox,
  isReady,
  meets,
  type Needs,
  SYNC_LIMITS,
  type SyncLimits,
  survey,
  surveyFor,
} from "@tautline/document";
import * as Y from "yjs";
import { reportFailure } from "./failures.ts";
import { Refusal } from "./refusal.ts";

/** `change` and `toStore` are absent for an empty, a duplicate or an early update. */
export interface Applied {
  /** What changed in the document, for the peers. It includes the updates that this one released. */
  change: Uint8Array | undefined;
  /** What the log needs so as to lose nothing. */
  toStore: Uint8Array | undefined;
  /** Set if `accept` left the update out: what must come before it is offered again. */
  needs?: Needs;
}

const LEAST_HISTORY_BYTES = 64 * 1024;

/** A room's copy of the document. An update is applied whole or not at all. */
export class Replica {
  /** Called whenever the document changes, in the middle of `accept` or `apply`. */
  onChange: (() => void) | undefined;
  readonly #limits: SyncLimits;
  readonly #inbox = new Inbox(
    () => this.#doc,
    (update) => this.#integrateTrusted(update),
  );
  #doc = new Y.Doc();
  #changes: Uint8Array[] = [];
  /** Updates that rebuild the document, since Yjs cannot roll back one that throws halfway. */
  #history: Uint8Array[] = [];
  /** At least the document's size, and exactly that just after the history is folded. */
  #historySize = 0;
  #foldHistoryAt = LEAST_HISTORY_BYTES;

  constructor(limits: SyncLimits = SYNC_LIMITS) {
    this.#limits = limits;
  }

  /** Whether an update given to `load` or `apply` waits for another. */
  get hasGap(): boolean {
    return this.#inbox.hasGap;
  }

  /** Whether the document holds all that the update depends on. */
  isReadyFor(update: Uint8Array): boolean {
    return isReady(this.#doc, update);
  }

  meets(needs: Needs): boolean {
    return meets(this.#doc, needs);
  }

  stateVector(): Uint8Array {
    return Y.encodeStateVector(this.#doc);
  }

  missingFrom(stateVector: Uint8Array): Uint8Array {
    return Y.encodeStateAsUpdate(this.#doc, stateVector);
  }

  /** Takes the stored document, snapshot first, into an empty replica. */
  load(updates: Uint8Array[]): void {
    this.#restart([...updates]);
    this.#rebuild();
    if (this.#takeSetAside().length === 0) return;
    // The log has a gap. Only one update at a time shows which of them must wait.
    this.#restart(updates.slice(0, 1));
    this.#rebuild();
    const rest = [...this.#takeSetAside(), ...updates.slice(1)];
    this.#fold();
    for (const update of rest) this.apply(update);
  }

  /** For a client's update. Throws, and changes nothing, if it is malformed or past a limit. */
  accept(update: Uint8Array): Applied {
    const { needs, size, growth } = surveyFor(this.#doc, update);
    if (size > this.#limits.messageBytes) throw new Refusal("messageTooLarge");
    if (needs.size > 0) return { change: undefined, toStore: undefined, needs };
    if (growth > 0 && !this.#hasSpaceFor(growth)) throw new Refusal("documentTooLarge");
    this.#integrate(update, checkAdded);
    this.#inbox.release();
    return this.#takeChanges();
  }

  /** For an update from the log or another server. No limit applies, and an early one waits. */
  apply(update: Uint8Array): Applied {
    this.#inbox.receive(update);
    return this.#takeChanges();
  }

  #hasSpaceFor(growth: number): boolean {
    const fits = (): boolean => this.#historySize + growth <= this.#limits.documentBytes;
    if (!fits() && this.#history.length > 1) this.#fold();
    return fits();
  }

  /** It may have waited, so whoever released it is not to blame if it fails. */
  #integrateTrusted(update: Uint8Array): void {
    try {
      this.#integrate(update);
    } catch (error) {
      reportFailure("apply a stored or relayed update", error);
    }
  }

  #integrate(update: Uint8Array, check?: (transaction: Y.Transaction) => void): void {
    const doc = this.#doc;
    const changes: Uint8Array[] = [];
    const collect = (change: Uint8Array): void => void changes.push(change);
    doc.on("update", collect);
    try {
      doc.transact((transaction) => {
        Y.applyUpdate(doc, update);
        if (doc.store.pendingStructs || doc.store.pendingDs) throw new Error("The update depends on itself.");
        check?.(transaction);
      });
    } catch (error) {
      this.#rebuild();
      throw error;
    }
    doc.off("update", collect);
    for (const change of changes) {
      this.#changes.push(change);
      this.#history.push(change);
      this.#historySize += sizeOf(change);
    }
    // Folding each time the history doubles costs a constant amount for each byte received.
    if (this.#historySize >= this.#foldHistoryAt) this.#fold();
    if (changes.length > 0) this.onChange?.();
  }

  #takeChanges(): Applied {
    const changes = this.#changes;
    this.#changes = [];
    const change = changes.length > 1 ? Y.mergeUpdates(changes) : changes[0];
    return { change, toStore: change };
  }

  /** Left in the document, it would go out with every first sync, and come back in every answer. */
  #takeSetAside(): Uint8Array[] {
    const { store } = this.#doc;
    const parts = [store.pendingStructs?.update, store.pendingDs].flatMap((part) => (part ? [part] : []));
    store.pendingStructs = null;
    store.pendingDs = null;
    return parts.map((part) => Y.convertUpdateFormatV2ToV1(part));
  }

  #fold(): void {
    this.#restart([Y.encodeStateAsUpdate(this.#doc)]);
  }

  #restart(history: Uint8Array[]): void {
    this.#history = history;
    this.#historySize = history.reduce((sum, update) => sum + sizeOf(update), 0);
    this.#foldHistoryAt = 2 * this.#historySize + LEAST_HISTORY_BYTES;
  }

  #rebuild(): void {
    const doc = new Y.Doc();
    doc.transact(() => {
      for (const update of this.#history) Y.applyUpdate(doc, update);
    });
    this.#doc = doc;
  }
}

function sizeOf(update: Uint8Array): number {
  try {
    return survey(update, () => 0).size;
  } catch {
    // What is already stored must load, even if a client could not send it.
    return update.length;
  }
}
