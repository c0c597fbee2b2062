import { createHash, randomUUID } from "node:crypto";
import type pg from "pg";
import { LOCKS, withConnection } from "./connect.ts";
import { type Migration, readMigrations } from "./migration-files.ts";

// Prisma's own table, column for column, so that `prisma migrate` agrees on what is applied.
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

interface HistoryRow {
  name: string;
  checksum: string;
  finished: boolean;
}

/** Line endings do not count, since Git may change them on checkout. */
function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}

export async function readHistory(client: pg.Client): Promise<HistoryRow[]> {
  const { rows: found } = await client.query("SELECT to_regclass('_prisma_migrations') AS history");
  if (!found[0].history) return [];
  const { rows } = await client.query<HistoryRow>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL`,
  );
  return rows;
}

export function checkHistory(
  history: HistoryRow[],
  migrations: Migration[],
  holder: "database" | "backup",
): void {
  for (const { name, checksum, finished } of history) {
    const migration = migrations.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new Error(`The ${holder} has migration ${name}, which this Tautline lacks; run a newer version.`);
    }
    if (!finished) {
      throw new Error(`Migration ${name} was left unfinished; settle it with "prisma migrate resolve".`);
    }
    if (checksum !== checksumOf(migration)) {
      throw new Error(`Migration ${name} was changed after it was applied; put it back and add a new one.`);
    }
  }
}

async function apply(client: pg.Client, migration: Migration): Promise<void> {
  try {
    await client.query("BEGIN");
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(migration), migration.name],
    );
    await client.query("COMMIT");
  } catch (error) {
    throw new Error(`Migration ${migration.name} failed and was undone (${(error as Error).message}).`);
  }
}

/**
 * Applies the migrations that the database lacks, each in one transaction. Servers that start together
 * take turns. Closing the connection frees the lock, and undoes a migration that failed.
 */
export async function migrate(url: string, migrations?: Migration[]): Promise<void> {
  const all = migrations ?? (await readMigrations());
  await withConnection(url, async (client) => {
    await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
    await migrateOn(client, all);
  });
}

/** The same, on a connection that holds the migration lock. */
export async function migrateOn(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query(CREATE_HISTORY).catch((error: Error) => {
    throw new Error(`Cannot create tables in the database (${error.message}).`);
  });
  const history = await readHistory(client);
  checkHistory(history, migrations, "database");
  for (const migration of migrations) {
    if (!history.some(({ name }) => name === migration.name)) await apply(client, migration);
  }
}
