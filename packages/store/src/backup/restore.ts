import { pipeline } from "node:stream/promises";
import type pg from "pg";
import copyStreams from "pg-copy-streams";
import { LOCKS, withConnection } from "../database/connect.ts";
import { checkHistory, migrateOn, readHistory } from "../database/migrate.ts";
import { type Migration, readMigrations } from "../database/migration-files.ts";
import { type Archive, openArchive } from "./archive.ts";
import { COPY_SETTINGS, copyTarget, listForeignKeys, listTables, quoted, type Summary } from "./catalog.ts";

/** Reads the whole file, so that a damaged one is refused before the database is touched. */
async function verify(archive: Archive): Promise<void> {
  for (const _table of archive.manifest.tables) for await (const _row of archive.rows());
  await archive.finish();
}

async function refuseData(client: pg.Client): Promise<void> {
  for (const { name } of await listTables(client)) {
    const { rowCount } = await client.query(`SELECT FROM ${quoted(name)} LIMIT 1`);
    if (!rowCount) continue;
    throw new Error(
      `This database already holds data (in ${name}), which a restore never overwrites; ` +
        "set DATABASE_URL to a new database, or TAUTLINE_DATA to a new folder.",
    );
  }
}

/** One transaction. Foreign keys are set aside until the end, so tables may refer to each other in any way. */
async function load(client: pg.Client, archive: Archive, signal?: AbortSignal): Promise<Summary> {
  const { createdAt, tables, sequences } = archive.manifest;
  const rows: Summary["rows"] = {};
  await client.query("BEGIN");
  const foreignKeys = await listForeignKeys(client);
  for (const { drop } of foreignKeys) await client.query(drop);
  for (const table of tables) {
    // Only rows that a migration put there, of which the backup has its own.
    await client.query(`DELETE FROM ${quoted(table.name)}`);
    const copy = client.query(copyStreams.from(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(archive.rows(), copy, { signal });
    rows[table.name] = copy.rowCount;
  }
  for (const { name, value } of sequences) await client.query("SELECT setval($1, $2)", [quoted(name), value]);
  for (const { add } of foreignKeys) await client.query(add);
  await archive.finish();
  await client.query("COMMIT");
  return { createdAt, rows };
}

async function reading<T>(file: string, work: (archive: Archive) => Promise<T>): Promise<T> {
  const archive = await openArchive(file);
  return work(archive).finally(archive.close);
}

/**
 * Fills a database that holds no data from a backup: builds the tables as they were then, loads all
 * the rows or none, and applies the migrations that have come since.
 */
export async function restore(
  url: string,
  file: string,
  { signal, migrations }: { signal?: AbortSignal; migrations?: Migration[] } = {},
): Promise<Summary> {
  const all = migrations ?? (await readMigrations());
  await reading(file, verify);
  return reading(file, (archive) => {
    const history = archive.manifest.migrations;
    checkHistory(history, all, "backup");
    const applied = all.filter((migration) => history.some(({ name }) => name === migration.name));
    return withConnection(url, async (client) => {
      await client.query(COPY_SETTINGS);
      // Held to the end, so that a server which starts meanwhile waits for the data.
      await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
      await refuseData(client);
      if ((await readHistory(client)).length > applied.length) {
        throw new Error("This database's tables are newer than the backup; restore into a new database.");
      }
      await migrateOn(client, applied);
      const summary = await load(client, archive, signal);
      await migrateOn(client, all);
      return summary;
    });
  });
}
