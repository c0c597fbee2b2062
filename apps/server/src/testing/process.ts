import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { bundleServer } from "./bundle.ts";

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

let bundled: Promise<string> | undefined;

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
