import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { withConnection } from "../database/connect.ts";

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** A fresh database on the test run's PostgreSQL: migrated, unless `empty` asks for one without tables. */
export async function createTestDatabase({ empty = false }: { empty?: boolean } = {}): Promise<TestDatabase> {
  const postgresUrl = inject("postgresUrl");
  const name = `test_${randomBytes(8).toString("hex")}`;
  const run = async (sql: string): Promise<void> => {
    await withConnection(postgresUrl, (client) => client.query(sql));
  };
  await run(`CREATE DATABASE ${name} TEMPLATE ${empty ? "template0" : "template1"}`);
  return {
    url: new URL(`/${name}`, postgresUrl).href,
    drop: () => run(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`),
  };
}
