import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Cluster } from "./cluster.ts";
import { commandFor } from "./programs.ts";

/** PostgreSQL's main process, ready for connections. */
export interface Postmaster {
  pid: number;
  port: number;
}

const POLL_MS = 25;
const LAUNCH_ATTEMPTS = 5;
const RELAUNCH_MS = 400;

function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** A process id alone proves nothing: ids are reused, and a copied folder names the original's. */
function servesCluster(pid: number, cluster: Cluster): boolean {
  const commandLine =
    process.platform === "linux"
      ? readIfPresent(`/proc/${pid}/cmdline`).replaceAll("\0", " ")
      : spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" }).stdout;
  return commandLine.includes(` -D ${cluster.folder} -p `);
}

/** The process that serves the cluster now, if any. Clears away the record of one that was killed. */
export function findPostmaster(cluster: Cluster): (Postmaster & { ready: boolean }) | undefined {
  const pidFile = join(cluster.folder, "postmaster.pid");
  const record = readIfPresent(pidFile);
  const lines = record.split("\n");
  const pid = Number(lines[0]);
  if (!pid) return undefined;
  if (servesCluster(pid, cluster))
    return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  if (readIfPresent(pidFile) === record) rmSync(pidFile, { force: true });
  return undefined;
}

async function claimPort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** The port of the last run if it is free, so that the database keeps its URL; else any free one. */
function choosePort(cluster: Cluster): Promise<number> {
  const last = /"-p" "(\d+)"/.exec(readIfPresent(join(cluster.folder, "postmaster.opts")));
  return claimPort(Number(last?.[1] ?? 0)).catch(() => claimPort(0));
}

/** Starts PostgreSQL, and returns a function that tells whether it is still alive. */
async function launch(cluster: Cluster, port: number): Promise<() => boolean> {
  const [program, ...args] = commandFor("postgres", cluster.folder);
  args.push("-D", cluster.folder, "-p", String(port), "-h", "127.0.0.1", "-k", "");
  args.push("-c", "log_checkpoints=off");
  const log = openSync(cluster.logFile, "a", 0o600);
  // Its own process group keeps Ctrl-C away from it: it must outlive the last write.
  const child = spawn(program, args, { detached: true, stdio: ["ignore", log, log] });
  closeSync(log);
  await once(child, "spawn");
  child.unref();
  return () => child.exitCode === null && child.signalCode === null;
}

/** Returns the cluster's running PostgreSQL, after starting one (on `port`, if given) if there is none. */
export async function ensurePostmaster(cluster: Cluster, port?: number): Promise<Postmaster> {
  let isAlive = (): boolean => false;
  for (let launches = 0; ; await delay(POLL_MS)) {
    const found = findPostmaster(cluster);
    if (found?.ready) return found;
    if (found || isAlive()) continue;
    if (launches === LAUNCH_ATTEMPTS)
      throw new Error(`PostgreSQL did not start; ${cluster.logFile} says why.`);
    // The children of a killed PostgreSQL take a moment to notice, and hold its memory until then.
    if (launches++ > 0) await delay(RELAUNCH_MS);
    isAlive = await launch(cluster, port ?? (await choosePort(cluster)));
  }
}

/** Asks for a "fast" shutdown, which ends open connections and keeps all that is committed. */
export function signalStop(cluster: Cluster): void {
  const found = findPostmaster(cluster);
  if (found) process.kill(found.pid, "SIGINT");
}

export async function stopPostmaster(cluster: Cluster): Promise<void> {
  signalStop(cluster);
  while (findPostmaster(cluster)) await delay(POLL_MS);
}
