import { setTimeout as sleep } from "node:timers/promises";
import type { Store } from "@tautline/store";
import { reportFailure, retryDelayMs } from "./failures.ts";

export interface CommitWatcher {
  committed(): void;
  /** Called after each failed attempt. The writer goes on trying. */
  failed(error: unknown): void;
}

interface Batch {
  entries: { projectId: string; update: Uint8Array }[];
  bytes: number;
  watchers: CommitWatcher[];
}

// The backlog of an outage goes out as several modest statements, not as one that may be refused for ever.
const BATCH_ENTRIES = 2_000;
const BATCH_BYTES = 4 * 2 ** 20;

/** Appends the updates of every room to the log, in order, in group commits, until each is stored. */
export class LogWriter {
  readonly #log: Store["log"];
  readonly #groupCommitMs: number;
  readonly #onRowStored: (projectId: string) => void;
  /** Oldest first. The first may be on its way to the database. */
  readonly #batches: Batch[] = [];
  readonly #lastBatchOf = new Map<string, Batch>();
  #filling: Batch | undefined;
  #writing: Promise<void> | undefined;
  #giveUpAt = Number.POSITIVE_INFINITY;

  constructor(log: Store["log"], groupCommitMs: number, onRowStored: (projectId: string) => void) {
    this.#log = log;
    this.#groupCommitMs = groupCommitMs;
    this.#onRowStored = onRowStored;
  }

  append(projectId: string, update: Uint8Array): void {
    const batch = this.#batchWithSpace();
    batch.entries.push({ projectId, update });
    batch.bytes += update.length;
    this.#lastBatchOf.set(projectId, batch);
    this.#writing ??= this.#writeAll();
  }

  hasUnstored(projectId: string): boolean {
    return this.#lastBatchOf.has(projectId);
  }

  /** Watches everything appended for the project so far. If that is all stored, says so at once. */
  watch(projectId: string, watcher: CommitWatcher): void {
    const batch = this.#lastBatchOf.get(projectId);
    if (batch) batch.watchers.push(watcher);
    else watcher.committed();
  }

  /** Rejects at the first failed attempt, so that a request is not held for the length of an outage. */
  flush(projectId: string): Promise<void> {
    return new Promise((committed, failed) => this.watch(projectId, { committed, failed }));
  }

  /** Stores what is left, and throws if the database still refuses it after `patienceMs`. */
  async close(patienceMs: number): Promise<void> {
    this.#giveUpAt = performance.now() + patienceMs;
    await this.#writing;
    const left = this.#batches.reduce((sum, batch) => sum + batch.entries.length, 0);
    if (left === 0) return;
    throw new Error(`The database refused the last ${left} update(s). Editors still open will resend them.`);
  }

  #batchWithSpace(): Batch {
    const batch = this.#filling;
    if (batch && batch.entries.length < BATCH_ENTRIES && batch.bytes < BATCH_BYTES) return batch;
    this.#filling = { entries: [], bytes: 0, watchers: [] };
    this.#batches.push(this.#filling);
    return this.#filling;
  }

  async #writeAll(): Promise<void> {
    let failures = 0;
    for (let batch = this.#batches[0]; batch; batch = this.#batches[0]) {
      await sleep(failures === 0 ? this.#groupCommitMs : retryDelayMs(failures));
      if (this.#filling === batch) this.#filling = undefined;
      try {
        // If only the acknowledgement was lost, the retry stores a batch twice, which Yjs ignores.
        await this.#log.append(batch.entries);
      } catch (error) {
        if (failures++ === 0) reportFailure("store edits, and will keep trying", error);
        for (const watcher of this.#batches.flatMap(({ watchers }) => watchers)) watcher.failed(error);
        if (performance.now() >= this.#giveUpAt) break;
        continue;
      }
      failures = 0;
      this.#settle(batch);
    }
    this.#writing = undefined;
  }

  #settle(batch: Batch): void {
    this.#batches.shift();
    for (const { projectId } of batch.entries) {
      if (this.#lastBatchOf.get(projectId) === batch) this.#lastBatchOf.delete(projectId);
      this.#onRowStored(projectId);
    }
    for (const watcher of batch.watchers) watcher.committed();
  }
}
