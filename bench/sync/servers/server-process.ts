import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Request, ServerName } from "./serve.ts";

export class ServerProcess {
  readonly port: Promise<number>;
  readonly #child: ChildProcess;
  readonly #waiting: ((answer: number) => void)[] = [];

  constructor(name: ServerName, databaseUrl?: string) {
    const folder = process.env.PROFILE_FOLDER;
    const profiling = folder && name === "Tautline" ? ["--cpu-prof", `--cpu-prof-dir=${folder}`] : [];
    this.#child = fork(new URL("./serve.js", import.meta.url), [name], {
      // Code that a collection flushed would be subtracted from the memory of whatever was being weighed.
      execArgv: ["--expose-gc", "--no-flush-bytecode", ...profiling],
      env: { NODE_ENV: "production", LOG_LEVEL: "warn", DATABASE_URL: databaseUrl },
      serialization: "advanced",
    });
    this.#child.on("message", (answer: number) => this.#waiting.shift()?.(answer));
    this.#child.on("exit", (code) => {
      if (code !== 0) throw new Error(`${name} stopped with code ${code}.`);
    });
    this.port = this.#nextAnswer();
  }

  /** In milliseconds since the start, on all threads, the kernel's share included. */
  cpu(): Promise<number> {
    return this.ask({ type: "cpu" });
  }

  /** The bytes of heap and buffers that survive a full collection. */
  memory(): Promise<number> {
    return this.ask({ type: "memory" });
  }

  ask(request: Request): Promise<number> {
    this.#child.send(request);
    return this.#nextAnswer();
  }

  async stop(): Promise<void> {
    this.#child.disconnect();
    await once(this.#child, "exit");
  }

  #nextAnswer(): Promise<number> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }
}
