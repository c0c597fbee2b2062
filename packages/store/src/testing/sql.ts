import { onTestFinished, vi } from "vitest";
import { connect } from "../database/connect.ts";

export interface Sql {
  // biome-ignore lint/suspicious/noExplicitAny: rows are whatever the test selects
  run(statement: string, ...values: unknown[]): Promise<any[]>;
  /** Resolves once so many of the database's connections are waiting for a lock. */
  untilBlocked(count: number): Promise<void>;
}

/** A connection of the current test's own, to take locks and do what the store never would. */
export async function openSql(databaseUrl: string): Promise<Sql> {
  const client = await connect(databaseUrl);
  onTestFinished(() => client.end());
  const run: Sql["run"] = async (statement, ...values) => (await client.query(statement, values)).rows;
  const blocked = async (): Promise<number> => {
    // Inside a transaction the view would stay as it was first read.
    await run("SELECT pg_stat_clear_snapshot()");
    const waiting = "datname = current_database() AND wait_event_type = 'Lock'";
    return (await run(`SELECT FROM pg_stat_activity WHERE ${waiting}`)).length;
  };
  return {
    run,
    async untilBlocked(count) {
      await vi.waitUntil(async () => (await blocked()) === count, { timeout: 30_000, interval: 10 });
    },
  };
}
