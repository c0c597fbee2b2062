import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { onTestFinished } from "vitest";

export interface ProcessOptions {
  databaseUrl: string;
  redisUrl?: string;
  /** A free one by default. Name one to bring a server back at its old address. */
  port?: number;
  env?: Record<string, string>;
}

export interface ServerProcess {
  url: string;
  port: number;
  /** All that it has printed so far, on both streams. */
  output(): string;
  /** Sends the signal, and resolves as `exited` does. */
  kill(signal: NodeJS.Signals): Promise<number | null>;
  /** The exit code, or null if a signal ended it. */
  exited: Promise<number | null>;
}

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

let bundled: Promise<string> | undefined;

/** As one file, the server starts in a quarter of the time that it takes through tsx. */
async function bundleServer(): Promise<string> {
  // As deep in the repository as the sources that find their way to its root.
  const file = beside("../../node_modules/.cache/server.mjs");
  const { outputFiles } = await build({
    entryPoints: [beside("../main.ts")],
    tsconfig: beside("tsconfig.json"),
    bundle: true,
    platform: "node",
    format: "esm",
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
    write: false,
  });
  // Another test file may be starting the last bundle just now.
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, outputFiles[0].contents);
  await rename(draft, file);
  return file;
}

/** The real server, from source and without pages, in a process that lasts until the current test ends. */
export async function startProcess(options: ProcessOptions): Promise<ServerProcess> {
  bundled ??= bundleServer();
  const child = spawn(process.execPath, [await bundled, "--no-pages"], {
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      PATH: process.env.PATH,
      DATABASE_URL: options.databaseUrl,
      REDIS_URL: options.redisUrl,
      PORT: String(options.port ?? 0),
      ...options.env,
    },
  });
  const exited = once(child, "close").then(([code]) => code as number | null);
  const kill: ServerProcess["kill"] = (signal) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(async () => void (await kill("SIGKILL")));

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        const address = /running at (http:\/\/[\w.]+:\d+)\D/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    exited.then((code) => reject(new Error(`The server exited with code ${code}:\n${output}`)), reject);
  });
  return { url, port: Number(new URL(url).port), output: () => output, kill, exited };
}
