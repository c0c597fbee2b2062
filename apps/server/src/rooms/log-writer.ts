import { setTimeout as sleep } from "node:timers/promises";
import { isOutage, type LogRow, type Store } from "@tautline/store";
import { measureCommit, metrics } from "../telemetry/metrics.ts";
import { reportFailure, retryDelayMs } from "./failures.ts";
import type { Tuning } from "./tuning.ts";

export interface CommitWatcher {
  committed(): void;
  /** Called after each attempt that fails or is overdue. The writer goes on trying. */
  failed(error: unknown): void;
}

interface Batch {
  entries: { projectId: string; update: Uint8Array }[];
  bytes: number;
  watchers: (CommitWatcher & { projectId: string })[];
}

// The backlog of an outage goes out as several modest statements, not as one that may be refused for ever.
const BATCH_ENTRIES = 2_000;
const BATCH_BYTES = 4 * 2 ** 20;
/** Roughly what an entry takes in memory beside its update. */
const ENTRY_BYTES = 256;

/** Appends the updates of every room to the log, in order, in group commits, until each is stored. */
export class LogWriter {
  readonly #log: Store["log"];
  readonly #tuning: Tuning;
  readonly #onRowStored: (row: LogRow) => void;
  /** Oldest first. The first may be on its way to the database. */
  readonly #batches: Batch[] = [];
  readonly #lastBatchOf = new Map<string, Batch>();
  /** Projects from a batch that the database refused. Each has its own writer until it has caught up. */
  readonly #apart = new Map<string, LogWriter>();
  #isApart = false;
  #filling: Batch | undefined;
  /** Why the last attempt came to nothing, until one succeeds. */
  #trouble: unknown;
  #writing: Promise<void> | undefined;
  #giveUpAt = Number.POSITIVE_INFINITY;

  constructor(log: Store["log"], tuning: Tuning, onRowStored: (row: LogRow) => void) {
    this.#log = log;
    this.#tuning = tuning;
    this.#onRowStored = onRowStored;
  }

  append(projectId: string, update: Uint8Array): void {
    metrics.updates.inc();
    metrics.updateBytes.inc(update.length);
    this.#writerOf(projectId).#enqueue(projectId, update);
  }

  /** All that waits for the database. */
  unstored(): { updates: number; bytes: number } {
    const total = { updates: 0, bytes: 0 };
    for (const { entries, bytes } of [this, ...this.#apart.values()].flatMap((writer) => writer.#batches)) {
      total.updates += entries.length;
      total.bytes += bytes;
    }
    return total;
  }

  /** While this holds, take no edits for the project: their authors keep them, and resend them later. */
  isFull(projectId: string): boolean {
    const backlog = this.#writerOf(projectId).#batches.reduce((sum, batch) => sum + batch.bytes, 0);
    return backlog >= this.#tuning.backlogBytes;
  }

  #writerOf(projectId: string): LogWriter {
    const apart = this.#apart.get(projectId);
    if (apart?.hasUnstored(projectId)) return apart;
    this.#apart.delete(projectId);
    return this;
  }

  #enqueue(projectId: string, update: Uint8Array): void {
    const batch = this.#batchWithSpace();
    batch.entries.push({ projectId, update });
    batch.bytes += update.length + ENTRY_BYTES;
    this.#lastBatchOf.set(projectId, batch);
    this.#writing ??= this.#writeAll();
  }

  hasUnstored(projectId: string): boolean {
    return this.#writerOf(projectId).#lastBatchOf.has(projectId);
  }

  /** Watches everything appended for the project so far. If that is all stored, says so at once. */
  watch(projectId: string, watcher: CommitWatcher): void {
    const writer = this.#writerOf(projectId);
    const batch = writer.#lastBatchOf.get(projectId);
    if (!batch) return void watcher.committed();
    batch.watchers.push({ ...watcher, projectId });
    if (writer.#trouble) watcher.failed(writer.#trouble);
  }

  /** Rejects at the first failed attempt, so that a request is not held for the length of an outage. */
  flush(projectId: string): Promise<void> {
    return new Promise((committed, failed) => this.watch(projectId, { committed, failed }));
  }

  /** Stores what is left, and throws if the database still refuses it after `patienceMs`. */
  async close(patienceMs: number): Promise<void> {
    const left = await this.#drain(performance.now() + patienceMs);
    if (left === 0) return;
    throw new Error(`The database refused the last ${left} update(s). Editors still open will resend them.`);
  }

  /** Returns how many updates are left. */
  async #drain(giveUpAt: number): Promise<number> {
    this.#giveUpAt = giveUpAt;
    await this.#writing;
    let left = this.#batches.reduce((sum, batch) => sum + batch.entries.length, 0);
    for (const writer of [...this.#apart.values()]) left += await writer.#drain(giveUpAt);
    return left;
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
      await sleep(failures === 0 ? this.#tuning.groupCommitMs : retryDelayMs(failures));
      if (this.#filling === batch) this.#filling = undefined;
      try {
        // If only the acknowledgement was lost, the retry stores a batch twice, which Yjs ignores.
        for (const row of await this.#attempt(batch)) this.#onRowStored(row);
      } catch (error) {
        if (!isOutage(error) && !this.#isApart) {
          this.#setApart(new Set(batch.entries.map((entry) => entry.projectId)));
          continue;
        }
        if (failures++ === 0) reportFailure("store edits, and will keep trying", error);
        this.#warn(error);
        if (performance.now() >= this.#giveUpAt) break;
        continue;
      }
      failures = 0;
      this.#settle(batch);
    }
    this.#writing = undefined;
  }

  /** A database that hangs takes long to fail, and people should not see "Saving" all that time. */
  async #attempt(batch: Batch): Promise<LogRow[]> {
    const warn = (): void =>
      this.#warn(Object.assign(new Error("The database is slow to answer."), { code: "ETIMEDOUT" }));
    const overdue = setTimeout(warn, this.#tuning.overdueCommitMs);
    return measureCommit(this.#log.append(batch.entries)).finally(() => clearTimeout(overdue));
  }

  #warn(trouble: unknown): void {
    this.#trouble = trouble;
    for (const watcher of this.#batches.flatMap(({ watchers }) => watchers)) watcher.failed(trouble);
  }

  /** The fault may lie with any one of these projects, and must not hold up the others. */
  #setApart(suspects: Set<string>): void {
    const batches = this.#batches.splice(0);
    this.#lastBatchOf.clear();
    this.#filling = undefined;
    this.#trouble = undefined;
    for (const projectId of suspects) {
      const writer = new LogWriter(this.#log, this.#tuning, this.#onRowStored);
      writer.#isApart = true;
      this.#apart.set(projectId, writer);
    }
    for (const { entries, watchers } of batches) {
      for (const { projectId, update } of entries) {
        (this.#apart.get(projectId) ?? this).#enqueue(projectId, update);
      }
      for (const watcher of watchers) this.watch(watcher.projectId, watcher);
    }
  }

  #settle(batch: Batch): void {
    this.#trouble = undefined;
    this.#batches.shift();
    for (const { projectId } of batch.entries) {
      if (this.#lastBatchOf.get(projectId) === batch) this.#lastBatchOf.delete(projectId);
    }
    for (const watcher of batch.watchers) watcher.committed();
  }
}
