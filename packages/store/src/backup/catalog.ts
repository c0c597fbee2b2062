// What a database holds is asked of the database, so a new migration needs no change to backups.
import pg from "pg";
import type { Manifest } from "./archive.ts";

export type Table = Manifest["tables"][number];

export interface Summary {
  /** When the backup was begun, in ISO 8601. */
  createdAt: string;
  /** The number of rows in each table. */
  rows: Record<string, number>;
}

/** Lifts a host's time limits, and has values written in forms that any PostgreSQL reads back exactly. */
export const COPY_SETTINGS = `SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0;
  SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3`;

export const quoted = pg.escapeIdentifier;

export function copyTarget({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(", ")})`;
}

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = current_schema() AND relkind = 'r' AND relname <> '_prisma_migrations'
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
  );
  return rows;
}

export async function listSequences(client: pg.Client): Promise<Manifest["sequences"]> {
  const { rows } = await client.query(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return rows;
}

/** For each foreign key, the statements that remove it and put it back. */
export async function listForeignKeys(client: pg.Client): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(pg_constraint.oid)) AS add
     FROM pg_constraint JOIN pg_namespace ON pg_namespace.oid = connamespace
     WHERE nspname = current_schema() AND contype = 'f'`,
  );
  return rows;
}
