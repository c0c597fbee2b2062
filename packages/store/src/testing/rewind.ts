import { connect } from "../database/connect.ts";

export interface Rewindable {
  /** The tables whose rows differ from those kept. */
  changes(): Promise<string[]>;
  /** Puts every row back. */
  rewind(): Promise<void>;
  close(): Promise<void>;
}

/** Keeps a small database's rows as they are after `setUp`, so that many cases can start from one fixture. */
export async function keepRows(databaseUrl: string, setUp = ""): Promise<Rewindable> {
  const client = await connect(databaseUrl);
  await client.query(setUp);
  const found = await client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const forEach = (sql: (table: string) => string, joint = ";"): string =>
    found.rows.map(({ tablename }) => sql(tablename)).join(joint);
  await client.query(forEach((table) => `CREATE TEMP TABLE "kept ${table}" AS TABLE "${table}"`));
  // Foreign keys are not checked on this connection, so the tables can be refilled in any order.
  await client.query("SET session_replication_role = replica; SET synchronous_commit = off");

  // A token's use is noted even when its request is refused.
  const rowsOf = (table: string): string =>
    `ARRAY(SELECT to_jsonb(t) - 'lastUsedAt' FROM "${table}" t ORDER BY 1)`;
  const comparison = forEach(
    (table) => `SELECT '${table}' AS name WHERE ${rowsOf(table)} <> ${rowsOf(`kept ${table}`)}`,
    " UNION ALL ",
  );
  const changes = async (): Promise<string[]> =>
    (await client.query({ name: "changes", text: comparison })).rows.map(({ name }) => name);
  return {
    changes,
    async rewind() {
      const refill = (table: string): string =>
        `DELETE FROM "${table}"; INSERT INTO "${table}" TABLE "kept ${table}";`;
      await client.query((await changes()).map(refill).join(""));
    },
    close: () => client.end(),
  };
}
