import { isOutage, type Store } from "@tautline/store";
import { reportFailure } from "../rooms/failures.ts";
import { runOnLog } from "../work/work.ts";

const ROUND_MS = 30_000;
const SWEEP_MS = 6 * 3_600_000;
const RETRY_MS = 10 * 60_000;

/**
 * Saves automatic versions, and thins the old ones. All that matters is in the database, so any number
 * of servers may do it at once, and a restart loses nothing.
 */
export class Upkeep {
  readonly #store: Store;
  readonly #clock: () => Date;
  /** When each project that failed may be tried again. */
  readonly #retries = new Map<string, number>();
  #nextSweep = 0;
  #stopped = false;

  constructor(store: Store, clock: () => Date = () => new Date()) {
    this.#store = store;
    this.#clock = clock;
  }

  /** Never rejects. While the database is away it says nothing, and leaves the work to a later round. */
  async round(): Promise<void> {
    try {
      await this.#save();
      await this.#sweep();
    } catch (error) {
      if (!isOutage(error)) reportFailure("look after the versions", error);
    }
  }

  /** A round that is under way ends with its present project. */
  stop(): void {
    this.#stopped = true;
  }

  async #save(): Promise<void> {
    const { log, versions } = this.#store;
    const now = this.#clock();
    for (const [id, time] of this.#retries) if (time <= now.getTime()) this.#retries.delete(id);
    for (const project of await versions.automatic.due(now)) {
      await this.#attempt(project.id, async () => {
        const { updates, last } = await log.read(project.id);
        const json = JSON.stringify(await runOnLog("design", updates));
        await versions.automatic.save(project, { json, position: last }, this.#clock());
      });
    }
  }

  async #sweep(): Promise<void> {
    const { automatic } = this.#store.versions;
    const now = this.#clock();
    if (this.#stopped || now.getTime() < this.#nextSweep) return;
    for (const id of await automatic.crowded(now)) await this.#attempt(id, () => automatic.thin(id, now));
    this.#nextSweep = now.getTime() + SWEEP_MS;
  }

  async #attempt(projectId: string, work: () => Promise<void>): Promise<void> {
    if (this.#stopped || this.#retries.has(projectId)) return;
    try {
      await work();
    } catch (error) {
      // One project's time-out looks like an outage too, and must not end every round.
      await this.#store.ping();
      this.#retries.set(projectId, this.#clock().getTime() + RETRY_MS);
      reportFailure(`look after the versions of project ${projectId}`, error);
    }
  }
}

/** Returns the function that stops it. */
export function startUpkeep(store: Store): () => Promise<void> {
  const upkeep = new Upkeep(store);
  let round: Promise<void> | undefined;
  const timer = setInterval(() => {
    round ??= upkeep.round().finally(() => {
      round = undefined;
    });
  }, ROUND_MS).unref();
  return async () => {
    clearInterval(timer);
    upkeep.stop();
    await round;
  };
}
