import { openDB } from "lib0/indexeddb";
import { fetchUpdates, IndexeddbPersistence, storeState } from "y-indexeddb";
import type * as Y from "yjs";

/**
 * y-indexeddb, made to say whether its writes arrived. By itself it never notices a full disk, and it
 * throws into the edit once the browser has closed its database.
 */
export class StoredDoc {
  readonly #persistence: IndexeddbPersistence;
  readonly #db: IDBDatabase;
  readonly #onFailure: () => void;
  #failures = 0;
  #failuresMended = 0;

  /** Resolves once what was stored is in the document. Rejects if there is no IndexedDB to use. */
  static async open(name: string, doc: Y.Doc, onFailure: () => void): Promise<StoredDoc> {
    // y-indexeddb would leave this rejection unhandled, and wait for ever.
    (await openDB("tautline-probe", () => {})).close();
    const persistence = new IndexeddbPersistence(name, doc);
    const db = await persistence._db;
    const stored = new StoredDoc(persistence, db, onFailure);
    await new Promise((resolve) => {
      persistence.whenSynced.then(resolve);
      db.addEventListener("abort", resolve, { once: true });
    });
    return stored;
  }

  private constructor(persistence: IndexeddbPersistence, db: IDBDatabase, onFailure: () => void) {
    this.#persistence = persistence;
    this.#db = db;
    this.#onFailure = onFailure;
    for (const event of ["abort", "close", "versionchange"]) db.addEventListener(event, this.#fail);
    persistence.doc.off("update", persistence._storeUpdate);
    persistence.doc.on("update", this.#store);
  }

  /** Whether the document, as it is now, is on disk. After a failure it tries to write it whole. */
  async flush(): Promise<boolean> {
    const failures = this.#failures;
    try {
      if (failures > this.#failuresMended) await storeState(this.#persistence);
      // A transaction ends only after all those begun before it.
      await new Promise((resolve, reject) => {
        const transaction = this.#db.transaction([...this.#db.objectStoreNames], "readwrite");
        transaction.oncomplete = resolve;
        transaction.onabort = reject;
      });
    } catch {
      this.#fail();
    }
    if (failures === this.#failures) this.#failuresMended = failures;
    return this.#failuresMended === this.#failures;
  }

  /** Reads into the document what other tabs have stored. */
  async pull(): Promise<void> {
    await fetchUpdates(this.#persistence);
  }

  close(): void {
    this.#persistence.doc.off("update", this.#store);
    void this.#persistence.destroy();
  }

  readonly #store = (update: Uint8Array, source: unknown): void => {
    try {
      this.#persistence._storeUpdate(update, source);
    } catch {
      this.#fail();
    }
  };

  readonly #fail = (): void => {
    this.#failures++;
    this.#onFailure();
  };
}
