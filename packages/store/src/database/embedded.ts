import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";
import { hasCluster, openCluster } from "./cluster.ts";
import { connect, LOCKS } from "./connect.ts";
import { ensurePostmaster, findPostmaster, signalStop, stopPostmaster } from "./postmaster.ts";

export interface EmbeddedDatabase {
  url: string;
  stop(): Promise<void>;
}

const REVIVE_MS = 1000;

/**
 * A server owns its data folder by holding a lock inside that folder's PostgreSQL. Unlike a lock
 * file, it ends with its holder, however that dies.
 */
async function claim(url: string, dataFolder: string): Promise<pg.Client> {
  const client = await connect(url);
  const { rows } = await client.query("SELECT pg_try_advisory_lock($1) AS held", [LOCKS.dataFolder]);
  if (rows[0].held) return client;
  await client.end();
  throw new Error(
    `Another Tautline server is using ${dataFolder}; stop it, or set TAUTLINE_DATA to another folder.`,
  );
}

/**
 * Runs PostgreSQL on loopback with its files in `dataFolder`, and starts it again at the same URL
 * if it dies. Takes over one that a killed server left running, and refuses one that a live server uses.
 */
export async function startEmbeddedDatabase(dataFolder: string): Promise<EmbeddedDatabase> {
  const cluster = await openCluster(dataFolder).catch((error: NodeJS.ErrnoException) => {
    if (!error.code) throw error;
    throw new Error(`Cannot keep data in ${dataFolder} (${error.message}); check TAUTLINE_DATA.`);
  });
  const { port } = await ensurePostmaster(cluster);
  const url = cluster.urlAt(port);
  let holder = await claim(url, dataFolder);
  let stopping = false;
  let revival = Promise.resolve();

  async function revive(): Promise<void> {
    while (!stopping) {
      try {
        await ensurePostmaster(cluster, port);
        holder = await claim(url, dataFolder);
        return watchHolder();
      } catch (error) {
        console.error(`The database is down, and will be tried again: ${(error as Error).message}`);
        await delay(REVIVE_MS);
      }
    }
  }

  function watchHolder(): void {
    holder.once("end", () => {
      // The pause lets a dying PostgreSQL finish, so that it is not taken for a live one.
      if (!stopping) revival = delay(REVIVE_MS).then(revive);
    });
  }

  const stopOnCrash = (): void => signalStop(cluster);
  process.once("exit", stopOnCrash);
  watchHolder();

  return {
    url,
    async stop(): Promise<void> {
      if (stopping) return;
      stopping = true;
      await revival;
      // The lock is held to the end, or a starting server could take over a PostgreSQL about to stop.
      await stopPostmaster(cluster);
      await holder.end();
      process.off("exit", stopOnCrash);
    },
  };
}

/** The database that `dataFolder` already has: beside the server that runs it, or else started for the caller. */
export async function visitEmbeddedDatabase(dataFolder: string): Promise<EmbeddedDatabase> {
  if (!hasCluster(dataFolder)) {
    throw new Error(
      `There is no database in ${dataFolder}; set TAUTLINE_DATA or DATABASE_URL as for the server.`,
    );
  }
  const cluster = await openCluster(dataFolder);
  const running = findPostmaster(cluster);
  if (!running?.ready) return startEmbeddedDatabase(dataFolder);
  return { url: cluster.urlAt(running.port), stop: async (): Promise<void> => {} };
}
