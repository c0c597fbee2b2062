import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrate, openStore, type Store, startEmbeddedDatabase } from "@tautline/store";
import pg from "pg";

export interface Database {
  url: string;
  store: Store;
  ownerId: string;
  /** For the bare INSERT that saving is compared with, and to count what was stored. */
  client: pg.Client;
  close(): Promise<void>;
}

/** A PostgreSQL of its own in a temporary folder, set up as Tautline's embedded one is. */
export async function startDatabase(): Promise<Database> {
  const folder = await mkdtemp(join(tmpdir(), "tautline-bench-"));
  const { url, stop } = await startEmbeddedDatabase(folder);
  // After the listener that stops PostgreSQL, for a run that fails or is interrupted.
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  await migrate(url);
  const store = await openStore({ databaseUrl: url });
  const { user } = await store.sessions.resumeOrStart(new Headers());
  const client = new pg.Client(url);
  await client.connect();
  for (const setting of ["fsync", "synchronous_commit"]) {
    const { rows } = await client.query(`SHOW ${setting}`);
    if (rows[0][setting] !== "on") throw new Error(`PostgreSQL's ${setting} must be on.`);
  }
  return {
    url,
    store,
    ownerId: user.id,
    client,
    async close() {
      await Promise.all([client.end(), store.close()]);
      await stop();
    },
  };
}
