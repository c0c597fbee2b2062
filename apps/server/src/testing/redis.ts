import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { onTestFinished } from "vitest";

export interface TestRedis {
  url: string;
  /** Starts it again at the same address. */
  start(): Promise<void>;
  kill(): Promise<void>;
  /** Frozen, it keeps its connections open and answers nothing. */
  freeze(frozen: boolean): void;
}

/** Whether to skip the tests that need redis-server. In CI they run, and fail, without it. */
export const skipRedisTests: boolean =
  process.env.CI !== "true" && spawnSync("redis-server", ["--version"]).error !== undefined;

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A real redis-server, which keeps nothing on disk and lasts until the current test ends. */
export async function startRedis(): Promise<TestRedis> {
  const port = await freePort();
  let child: ChildProcess;
  let closed: Promise<unknown>;

  function start(): Promise<void> {
    const options = ["--bind", "127.0.0.1", "--port", String(port), "--save", ""];
    child = spawn("redis-server", options, { cwd: tmpdir(), stdio: ["ignore", "pipe", "inherit"] });
    closed = once(child, "close");
    let output = "";
    return new Promise((resolve, reject) => {
      child.stdout?.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        if (output.includes("Ready to accept connections")) resolve();
      });
      closed.then(() => reject(new Error(`redis-server exited:\n${output}`)), reject);
    });
  }

  async function kill(): Promise<void> {
    child.kill("SIGKILL");
    await closed;
  }

  await start();
  onTestFinished(kill);
  return {
    url: `redis://127.0.0.1:${port}`,
    start,
    kill,
    freeze: (frozen) => void child.kill(frozen ? "SIGSTOP" : "SIGCONT"),
  };
}
