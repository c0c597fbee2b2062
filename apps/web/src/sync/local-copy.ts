import { type Design, type Role, readDesign } from "@tautline/document";
import * as Y from "yjs";
import {
  type CopyAddress,
  type CopyRecord,
  copyKey,
  eraseCopy,
  findCopy,
  isCopyRole,
  markPrefix,
  readMarks,
  writeRecord,
} from "./copy-records.ts";
import { StoredDoc } from "./stored-doc.ts";

/** What a later visit needs in order to open the project without the server. */
export type CopyDetails = Pick<CopyRecord, "name" | "user">;

export interface CopyEvents {
  onChange(): void;
  /** Work that another tab left unsent is now in the document. */
  onAdopted(): void;
  /** Another tab learnt that editing was taken away. */
  onHeldBack(): void;
}

export function isEmpty(doc: Y.Doc): boolean {
  return Y.decodeStateVector(Y.encodeStateVector(doc)).size === 0;
}

export async function readCopy(address: CopyAddress): Promise<Design> {
  const doc = new Y.Doc();
  (await StoredDoc.open(copyKey(address), doc, () => {})).close();
  if (isEmpty(doc)) throw new Error("The browser has cleared its copy of this project.");
  return readDesign(doc);
}

/** An editor's document, kept on this device and shared by its tabs, with marks for what is unsent. */
export class LocalCopy {
  /** The browser does not keep what we write: storage is forbidden or full. */
  failing = false;
  readonly #address: CopyAddress;
  readonly #doc: Y.Doc;
  readonly #events: CopyEvents;
  readonly #ownMark: string;
  /** The marks whose work is in our document, with the values they had then. */
  readonly #covered = new Map<string, string>();
  #details: CopyDetails;
  #role: CopyRecord["role"] | undefined;
  #stored: Promise<StoredDoc | undefined> | undefined;
  #edits = 0;
  #editsKept = 0;
  #stamp = 0;

  constructor({ projectId, token }: CopyAddress, details: CopyDetails, doc: Y.Doc, events: CopyEvents) {
    this.#address = { projectId, token };
    this.#details = details;
    this.#doc = doc;
    this.#events = events;
    this.#ownMark = `${markPrefix(this.#address)}${doc.clientID}`;
    globalThis.addEventListener?.("storage", this.#onStorage);
  }

  /** Every edit made in this tab is on disk. */
  get complete(): boolean {
    return this.#editsKept === this.#edits;
  }

  /** Some tab, open or closed, has left work that the server has not committed. */
  get unsent(): boolean {
    return readMarks(this.#address).length > 0;
  }

  /** Reads what is stored into the document, and stores all that follows. Does nothing for a viewer. */
  async keep(role: Role): Promise<void> {
    if (!isCopyRole(role)) return;
    this.#role = role;
    if (this.#stored) return;
    const marks = readMarks(this.#address);
    this.#stored = StoredDoc.open(copyKey(this.#address), this.#doc, () => this.#setFailing(true)).catch(
      () => void this.#setFailing(true),
    );
    if (!(await this.#stored)) return;
    this.#record();
    this.#adopt(marks);
  }

  describe(details: Partial<CopyDetails>): void {
    this.#details = { ...this.#details, ...details };
    if (findCopy(this.#address)) this.#record();
  }

  async edited(): Promise<void> {
    const edits = ++this.#edits;
    this.#mark();
    const kept = (await (await this.#stored)?.flush()) === true;
    // Once more, since other tabs can read the edit only now.
    const marked = !this.#covered.has(this.#ownMark) || this.#mark();
    const found = kept && marked && (findCopy(this.#address) !== undefined || this.#record());
    if (found) this.#editsKept = Math.max(this.#editsKept, edits);
    this.#setFailing(!found);
  }

  /** The server has committed all that is in the document. A mark that has moved on stands for more. */
  committed(): void {
    for (const [key, value] of readMarks(this.#address)) {
      if (this.#covered.get(key) === value) localStorage.removeItem(key);
    }
    this.#covered.clear();
  }

  holdBack(): void {
    const record = findCopy(this.#address);
    if (record) this.#attempt(() => writeRecord({ ...record, heldBack: true }));
  }

  /** Stops storing, and leaves what is stored. */
  stop(): void {
    void this.#stored?.then((stored) => stored?.close());
    this.#stored = undefined;
    this.#role = undefined;
  }

  erase(): void {
    this.stop();
    eraseCopy(this.#address);
  }

  destroy(): void {
    globalThis.removeEventListener?.("storage", this.#onStorage);
    this.stop();
  }

  readonly #onStorage = ({ key, newValue }: StorageEvent): void => {
    if (!this.#stored || !key || newValue === null) return;
    if (key === copyKey(this.#address) && findCopy(this.#address)?.heldBack) this.#events.onHeldBack();
    else if (key.startsWith(markPrefix(this.#address))) this.#pull().catch(() => this.#setFailing(true));
  };

  async #pull(): Promise<void> {
    const marks = readMarks(this.#address).filter(([key]) => key !== this.#ownMark);
    const stored = await this.#stored;
    if (!stored || marks.length === 0) return;
    await stored.pull();
    this.#adopt(marks);
  }

  #adopt(marks: [string, string][]): void {
    for (const [key, value] of marks) this.#covered.set(key, value);
    if (marks.length > 0) this.#events.onAdopted();
  }

  #mark(): boolean {
    const value = String(++this.#stamp);
    this.#covered.set(this.#ownMark, value);
    return this.#attempt(() => localStorage.setItem(this.#ownMark, value));
  }

  #record(): boolean {
    const role = this.#role;
    if (!role) return false;
    const { heldBack } = findCopy(this.#address) ?? {};
    return this.#attempt(() => writeRecord({ ...this.#address, ...this.#details, role, heldBack }));
  }

  #attempt(write: () => void): boolean {
    try {
      write();
      return true;
    } catch {
      this.#setFailing(true);
      return false;
    }
  }

  #setFailing(failing: boolean): void {
    this.failing = failing;
    this.#events.onChange();
  }
}
