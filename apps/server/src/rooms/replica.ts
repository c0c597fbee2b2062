import * as Y from "yjs";

/** Both are absent for an empty or a duplicate update. */
export interface Applied {
  /** What changed in the document, for the peers. */
  change: Uint8Array | undefined;
  /** What the log needs so as to lose nothing. */
  toStore: Uint8Array | undefined;
}

const LEAST_HISTORY_BYTES = 64 * 1024;

/** A room's copy of the document. An update is applied whole or not at all. */
export class Replica {
  #doc = new Y.Doc();
  /** Updates that rebuild the document, since Yjs cannot roll back one that throws halfway. */
  #history: Uint8Array[] = [];
  #historyBytes = 0;
  #foldHistoryAt = LEAST_HISTORY_BYTES;

  stateVector(): Uint8Array {
    return Y.encodeStateVector(this.#doc);
  }

  missingFrom(stateVector: Uint8Array): Uint8Array {
    return Y.encodeStateAsUpdate(this.#doc, stateVector);
  }

  /** Takes the stored document into an empty replica. */
  load(updates: Uint8Array[]): void {
    this.#history = updates;
    this.#historyBytes = updates.reduce((sum, update) => sum + update.length, 0);
    this.#foldHistoryAt = 2 * this.#historyBytes + LEAST_HISTORY_BYTES;
    this.#rebuild();
  }

  /** Throws, and changes nothing, if the update is malformed. */
  apply(update: Uint8Array): Applied {
    // Refuses most bad input for the price of reading it, and not of a rebuild.
    Y.decodeUpdate(update);
    const waitingBefore = this.#waiting();
    const change = this.#integrate(update);
    // Yjs sets aside what depends on updates it has not seen, and reports no change for that part.
    const setAside = this.#waiting().some((now, index) => now && !sameBytes(now, waitingBefore[index]));
    const toStore = setAside ? new Uint8Array(update) : change;
    if (toStore) this.#remember(toStore);
    return { change, toStore };
  }

  #integrate(update: Uint8Array): Uint8Array | undefined {
    const changes: Uint8Array[] = [];
    const collect = (change: Uint8Array): void => void changes.push(change);
    this.#doc.on("update", collect);
    try {
      Y.applyUpdate(this.#doc, update);
    } catch (error) {
      this.#rebuild();
      throw error;
    }
    this.#doc.off("update", collect);
    return changes.length > 1 ? Y.mergeUpdates(changes) : changes[0];
  }

  #waiting(): (Uint8Array | null | undefined)[] {
    return [this.#doc.store.pendingStructs?.update, this.#doc.store.pendingDs];
  }

  /** Folds the history each time it doubles, which costs a constant amount for each byte received. */
  #remember(update: Uint8Array): void {
    this.#history.push(update);
    this.#historyBytes += update.length;
    if (this.#historyBytes < this.#foldHistoryAt) return;
    const whole = Y.encodeStateAsUpdate(this.#doc);
    this.#history = [whole];
    this.#historyBytes = whole.length;
    this.#foldHistoryAt = 2 * whole.length + LEAST_HISTORY_BYTES;
  }

  #rebuild(): void {
    const doc = new Y.Doc();
    doc.transact(() => {
      for (const update of this.#history) Y.applyUpdate(doc, update);
    });
    this.#doc = doc;
  }
}

function sameBytes(a: Uint8Array, b: Uint8Array | null | undefined): boolean {
  return a === b || (b instanceof Uint8Array && Buffer.compare(a, b) === 0);
}
