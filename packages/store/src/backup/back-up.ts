import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import copyStreams from "pg-copy-streams";
import { LOCKS, withConnection } from "../database/connect.ts";
import { readHistory } from "../database/migrate.ts";
import { END_OF_TABLE, FORMAT, type Manifest } from "./archive.ts";
import { COPY_SETTINGS, copyTarget, listSequences, listTables, quoted, type Summary } from "./catalog.ts";
import { createWholeFile } from "./whole-file.ts";

/** Begins a transaction that sees one moment, between migrations, and holds up no edit or compaction. */
async function freeze(client: pg.Client): Promise<Manifest> {
  await client.query(COPY_SETTINGS);
  await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
  const tables = await listTables(client);
  if (!tables.some(({ name }) => name === "Project")) {
    throw new Error("This database has no Tautline tables, so there is nothing to back up.");
  }
  await client.query(`LOCK ${tables.map(({ name }) => quoted(name)).join(", ")} IN ACCESS SHARE MODE`);
  const migrations = await readHistory(client);
  const sequences = await listSequences(client);
  // The tables' own locks keep migrations off from here on, and a server that needs none may start.
  await client.query("SELECT pg_advisory_unlock($1)", [LOCKS.migration]);
  return { format: FORMAT, createdAt: new Date().toISOString(), migrations, tables, sequences };
}

/** Writes all that the database holds at one moment to a new file. Servers may go on using it. */
export function backUp(url: string, file: string, signal?: AbortSignal): Promise<Summary> {
  return withConnection(url, async (client) => {
    const manifest = await freeze(client);
    const rows: Summary["rows"] = {};
    async function* contents(): AsyncGenerator<Buffer> {
      yield Buffer.from(`${JSON.stringify(manifest)}\n`);
      for (const table of manifest.tables) {
        const copy = client.query(copyStreams.to(`COPY ${copyTarget(table)} TO STDOUT`));
        yield* copy;
        yield END_OF_TABLE;
        rows[table.name] = copy.rowCount;
      }
    }
    await createWholeFile(file, (draft) =>
      pipeline(contents, createGzip(), createWriteStream(draft), { signal }),
    );
    return { createdAt: manifest.createdAt, rows };
  });
}
