export type SaveStatus = "saving" | "saved" | "offline" | "not-saved";

/** "refusing": the server is there but takes no edits from us, as for a viewer or after access has ended. */
type Channel = "connecting" | "accepting" | "refusing" | "lost";

/**
 * Knows whether every local edit is committed. It counts edits rather than comparing state vectors,
 * because a deletion leaves the state vector as it was. A checkpoint's id is the count when it was sent.
 */
export class SaveTracker {
  readonly #sendCheckpoint: (id: number) => void;
  #channel: Channel = "connecting";
  #made = 0;
  #asked = 0;
  #committed = 0;
  #failing = false;

  constructor(sendCheckpoint: (id: number) => void) {
    this.#sendCheckpoint = sendCheckpoint;
  }

  get settled(): boolean {
    return this.#committed === this.#made;
  }

  get status(): SaveStatus {
    if (this.#channel === "lost") return "offline";
    if (this.settled) return "saved";
    return this.#failing || this.#channel === "refusing" ? "not-saved" : "saving";
  }

  /** Say "accepting" only once every edit so far has gone down the current socket. */
  setChannel(channel: Channel): void {
    this.#channel = channel;
    this.#failing = false;
    this.#asked = this.#committed;
    this.#ask();
  }

  /** Call after the edit was handed to the socket, so that its checkpoint follows it. */
  edited(): void {
    this.#made++;
    this.#ask();
  }

  committed(id: number): void {
    this.#committed = Math.max(this.#committed, id);
    this.#failing = false;
    this.#ask();
  }

  /** For when what was counted turns out to hold no work of ours. */
  forget(): void {
    this.#committed = this.#made;
  }

  commitFailed(): void {
    this.#failing = true;
  }

  /** One checkpoint travels at a time; the next covers all the edits made meanwhile. */
  #ask(): void {
    const waiting = this.#asked > this.#committed;
    if (this.#channel !== "accepting" || waiting || this.settled) return;
    this.#asked = this.#made;
    this.#sendCheckpoint(this.#asked);
  }
}
