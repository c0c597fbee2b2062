import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, realpath, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { commandFor } from "./programs.ts";

/** PostgreSQL's files inside a data folder. */
export interface Cluster {
  folder: string;
  logFile: string;
  urlAt(port: number): string;
}

const USER = "tautline";

export function hasCluster(dataFolder: string): boolean {
  return existsSync(join(dataFolder, "postgres", "PG_VERSION"));
}

/** Opens the cluster in `dataFolder`, creating both on first use. */
export async function openCluster(dataFolder: string): Promise<Cluster> {
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const folder = join(await realpath(dataFolder), "postgres");
  if (!hasCluster(dataFolder)) await createCluster(folder);
  const password = await readFile(join(folder, "password"), "utf8");
  return {
    folder,
    logFile: `${folder}.log`,
    urlAt: (port: number): string => `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres`,
  };
}

/** Builds the cluster aside and renames it, so a crash or a second server never finds half of one. */
async function createCluster(folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}-new-`);
  const passwordFile = `${draft}.password`;
  try {
    await writeFile(passwordFile, randomBytes(24).toString("hex"), { mode: 0o600, flush: true });
    await runInitdb(draft, passwordFile);
    await rename(passwordFile, join(draft, "password"));
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(join(folder, "PG_VERSION"))) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
    await rm(passwordFile, { force: true });
  }
}

async function runInitdb(folder: string, passwordFile: string): Promise<void> {
  const [program, ...args] = commandFor("initdb", folder);
  args.push(`--pgdata=${folder}`, `--username=${USER}`, `--pwfile=${passwordFile}`);
  args.push("--auth=scram-sha-256", "--encoding=UTF8", "--locale=C");
  const initdb = spawn(program, args, { detached: true, stdio: ["ignore", "ignore", "pipe"] });
  const [complaint, [code]] = await Promise.all([text(initdb.stderr), once(initdb, "close")]);
  if (code !== 0) throw new Error(`PostgreSQL could not create its files (${complaint.split("\n")[0]}).`);
}
