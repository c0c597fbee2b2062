import * as Y from "yjs";

export interface RelayedEdit {
  server: string;
  serial: number;
  update: Uint8Array;
}

/** What relayed edits need of their room. */
export interface EditedRoom {
  /** Whether the room has loaded, and holds all that the update depends on. */
  canApply(update: Uint8Array): boolean;
  /** Applies the update and passes it on to the sockets. Returns what it changed. */
  apply(update: Uint8Array): Uint8Array | undefined;
  store(update: Uint8Array): void;
  readLog(): void;
}

/** Any more are dropped, since the log will bring them. */
const MOST_EARLY_EDITS = 256;

/**
 * The edits that other servers send before they have committed them. Such a server may die, so an edit is
 * on loan until it says "stored". Before this server stores an edit of its own, or calls anything committed,
 * it adopts those on loan: it appends them itself. So no row of the log depends on a later or a missing one.
 */
export class RelayedEdits {
  readonly #room: EditedRoom;
  readonly #patienceMs: number;
  readonly #heardUpTo = new Map<string, number>();
  /** Kept out of the document, and so out of what is adopted, until what they depend on has come. */
  #early: RelayedEdit[] = [];
  #onLoan: (RelayedEdit & { due: number })[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(room: EditedRoom, patienceMs: number) {
    this.#room = room;
    this.#patienceMs = patienceMs;
  }

  receive(edit: RelayedEdit): void {
    this.#heardUpTo.set(edit.server, edit.serial);
    if (this.#tryToApply(edit)) return;
    if (this.#early.push(edit) > MOST_EARLY_EDITS) this.#early.shift();
    this.#room.readLog();
  }

  /** The server has committed its edits up to this one. */
  confirm(server: string, serial: number): void {
    const unconfirmed = (edit: RelayedEdit): boolean => edit.server !== server || edit.serial > serial;
    const missedSome = this.#early.length > 0 || (this.#heardUpTo.get(server) ?? 0) < serial;
    this.#onLoan = this.#onLoan.filter(unconfirmed);
    this.#early = this.#early.filter(unconfirmed);
    if (missedSome) this.#room.readLog();
  }

  /** For after the log has been read. */
  retryEarly(): void {
    for (const edit of this.#early.splice(0)) if (!this.#tryToApply(edit)) this.#early.push(edit);
  }

  adopt(): void {
    if (this.#onLoan.length === 0) return;
    this.#room.store(Y.mergeUpdates(this.#onLoan.splice(0).map(({ update }) => update)));
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #tryToApply(edit: RelayedEdit): boolean {
    if (!this.#room.canApply(edit.update)) return false;
    const change = this.#room.apply(edit.update);
    if (change) this.#onLoan.push({ ...edit, update: change, due: performance.now() + this.#patienceMs });
    if (!this.#timer) this.#adoptWhenOverdue();
    return true;
  }

  /** People here have seen the edit, so it is kept even if its author never returns. */
  #adoptWhenOverdue(): void {
    this.#timer = undefined;
    const [oldest] = this.#onLoan;
    if (!oldest) return;
    const left = oldest.due - performance.now();
    if (left <= 0) this.adopt();
    else this.#timer = setTimeout(() => this.#adoptWhenOverdue(), left).unref();
  }
}
