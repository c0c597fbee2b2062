import { setTimeout as sleep } from "node:timers/promises";
import { reportFailure, retryDelayMs } from "./failures.ts";

/**
 * Keeps something in step with the database. After each `request`, a run starts and is repeated until it
 * succeeds. Runs never overlap, so an old answer cannot overtake a newer one.
 */
export class Refresher {
  readonly #task: string;
  readonly #refresh: () => Promise<void>;
  #wanted = false;
  #running = false;
  #stopped = false;

  constructor(task: string, refresh: () => Promise<void>) {
    this.#task = task;
    this.#refresh = refresh;
  }

  request(): void {
    this.#wanted = true;
    if (!this.#running) void this.#run();
  }

  stop(): void {
    this.#stopped = true;
  }

  async #run(): Promise<void> {
    this.#running = true;
    let failures = 0;
    while (this.#wanted && !this.#stopped) {
      this.#wanted = false;
      try {
        await this.#refresh();
        failures = 0;
      } catch (error) {
        if (failures++ === 0 && !this.#stopped) reportFailure(this.#task, error);
        this.#wanted = true;
        await sleep(retryDelayMs(failures), undefined, { ref: false });
      }
    }
    this.#running = false;
  }
}
