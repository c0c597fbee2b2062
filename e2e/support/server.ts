import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "@playwright/test";
import { ROOT, SERVER_ENTRY } from "../../scripts/workspace.js";

export { expect } from "@playwright/test";

type Environment = Record<string, string | undefined>;

export interface Exit {
  code: number | null;
  /** All that the process printed, on both streams. */
  output: string;
}

/** Whatever the shell has set, a test must never reach a real database. Playwright forces colour; we want none. */
const ISOLATED: Environment = {
  PORT: "0",
  HOST: "",
  DATABASE_URL: "",
  REDIS_URL: "",
  PUBLIC_URL: "",
  FORCE_COLOR: undefined,
};

/** The production build as a real process. It keeps its data and its port from one start to the next. */
export class BuiltServer {
  readonly dataFolder: string;
  url = "";
  #running: { child: ChildProcess; exit: Promise<Exit> } | undefined;

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
  }

  /** Resolves once the server has printed its URL. If it exits first, rejects with what it printed. */
  async start(
    settings: Environment = {},
    command: string[] = [process.execPath, SERVER_ENTRY],
  ): Promise<void> {
    const [program = "", ...args] = command;
    const port: Environment = this.url ? { PORT: new URL(this.url).port } : {};
    const child = spawn(program, args, {
      cwd: ROOT,
      env: { ...process.env, ...ISOLATED, TAUTLINE_DATA: this.dataFolder, ...port, ...settings },
      stdio: ["ignore", "pipe", "pipe"],
      // A process group of its own, as under a terminal.
      detached: true,
    });
    let output = "";
    const exit = once(child, "close").then(([code]): Exit => ({ code, output }));
    this.#running = { child, exit };
    this.url = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          output += text;
          const url = /running at (\S+)\n/.exec(output)?.[1];
          if (url) resolve(url);
        });
      }
      exit.then(() => reject(new Error(output)), reject);
    });
  }

  /** By default as Ctrl-C does: SIGINT to the whole process group. Resolves once the server is gone. */
  async stop(
    signal: NodeJS.Signals = "SIGINT",
    target: "group" | "process" = "group",
  ): Promise<Exit | undefined> {
    if (!this.#running) return undefined;
    const { child, exit } = this.#running;
    this.#running = undefined;
    if (child.pid && child.exitCode === null && child.signalCode === null) {
      process.kill(target === "group" ? -child.pid : child.pid, signal);
    }
    return exit;
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }
}

/** Lends `use` a server, not yet started, on temporary data. */
export async function withBuiltServer(use: (server: BuiltServer) => Promise<void>): Promise<void> {
  const server = new BuiltServer(await mkdtemp(join(tmpdir(), "tautline-e2e-")));
  try {
    await use(server);
  } finally {
    await server.stop();
    await rm(server.dataFolder, { recursive: true, force: true });
  }
}

/** Playwright's `test`, with one running `server` for each worker and `baseURL` pointing at it. */
export const test = base.extend<{ closesPages: undefined }, { server: BuiltServer }>({
  // People have contexts of their own, which would go on running under later tests.
  closesPages: [
    async ({ browser }, use) => {
      await use(undefined);
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    { auto: true },
  ],
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    ({}, use) =>
      withBuiltServer(async (server) => {
        await server.start();
        await use(server);
      }),
    { scope: "worker" },
  ],
  baseURL: ({ server }, use) => use(server.url),
});
