import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { ApiError } from "../api/errors.ts";
import { logger } from "../telemetry/log.ts";
import type { JobInput, JobName, JobResult } from "./jobs.ts";

const LIMITS = {
  /** One core is left to the rooms. */
  threads: Math.max(1, Math.min(4, availableParallelism() - 1)),
  /** Jobs that wait for a thread. */
  queue: 128,
  /** From the call to the result, the wait included. */
  milliseconds: 60_000,
  /** Of each thread's heap. */
  megabytes: 2048,
};

const IDLE_MS = 60_000;

async function workerFile(): Promise<string> {
  if (!import.meta.url.endsWith(".ts")) return new URL("worker.mjs", import.meta.url).href;
  // Tests run the server from source, which a thread cannot load.
  const bundler = new URL("../testing/bundle.ts", import.meta.url).pathname;
  return (await import(bundler)).bundleWorker();
}

/** Threads for work that would hold up the live rooms. They start on demand, and end when idle. */
export class WorkPool {
  readonly #limits: typeof LIMITS;
  #threads: Promise<Piscina> | undefined;
  #unfinished = 0;

  constructor(limits: Partial<typeof LIMITS> = {}) {
    this.#limits = { ...LIMITS, ...limits };
  }

  async run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobResult<Name>> {
    const { threads, queue, milliseconds } = this.#limits;
    if (this.#unfinished >= threads + queue) {
      throw new ApiError("unavailable", "The server is busy with other designs. Try again shortly.");
    }
    this.#unfinished++;
    const signal = AbortSignal.timeout(milliseconds);
    try {
      this.#threads ??= this.#start();
      return await (await this.#threads).run({ name, input }, { signal });
    } catch (error) {
      if (signal.aborted) {
        throw new ApiError("unavailable", "The server gave up on this design, because it took too long.");
      }
      if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY") {
        throw new ApiError("too_large", "This design needs more memory than the server allows for it.");
      }
      throw error;
    } finally {
      this.#unfinished--;
    }
  }

  /** Ends the threads, and fails their jobs. A later job starts new ones. */
  async stop(): Promise<void> {
    const threads = this.#threads;
    this.#threads = undefined;
    await (await threads)?.destroy();
  }

  async #start(): Promise<Piscina> {
    const threads = new Piscina({
      filename: await workerFile(),
      minThreads: 0,
      maxThreads: this.#limits.threads,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.megabytes },
    });
    // A thread that fails between jobs is replaced. Unheard, its error would end the process.
    threads.on("error", (err) => logger.error({ err }, "A worker thread failed"));
    return threads;
  }
}
