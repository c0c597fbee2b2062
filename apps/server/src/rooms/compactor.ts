import type { Store } from "@tautline/store";
import { reportFailure } from "./failures.ts";

/** Decides when to fold a project's log into its snapshot, and does one project at a time. */
export class Compactor {
  readonly #log: Store["log"];
  readonly #afterRows: number;
  readonly #rows = new Map<string, number>();
  readonly #due = new Set<string>();
  #working: Promise<void> | undefined;
  #closed = false;

  constructor(log: Store["log"], afterRows: number) {
    this.#log = log;
    this.#afterRows = afterRows;
  }

  countRows(projectId: string, added: number): void {
    const rows = (this.#rows.get(projectId) ?? 0) + added;
    this.#rows.set(projectId, rows);
    if (rows >= this.#afterRows) this.fold(projectId);
  }

  /** Compacts whatever has been counted, however little, and forgets the project. */
  fold(projectId: string): void {
    const rows = this.#rows.get(projectId) ?? 0;
    this.#rows.delete(projectId);
    if (rows === 0 || this.#closed) return;
    this.#due.add(projectId);
    this.#working ??= this.#work();
  }

  /** Waits for the compaction under way and drops the rest, since a long log loses nothing. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#due.clear();
    await this.#working;
  }

  async #work(): Promise<void> {
    for (const projectId of this.#due) {
      this.#due.delete(projectId);
      await this.#log
        .compact(projectId)
        .catch((error: unknown) => reportFailure(`compact the log of project ${projectId}`, error));
    }
    this.#working = undefined;
  }
}
