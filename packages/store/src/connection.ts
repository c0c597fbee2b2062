import { Socket } from "node:net";
import { PrismaPg } from "@prisma/adapter-pg";
import type { ClientConfig } from "pg";
import { type Prisma, PrismaClient } from "./generated/client.ts";

export type Database = PrismaClient;
/** The database, or a transaction on it. */
export type Queries = Prisma.TransactionClient;

export function connectionSettings(databaseUrl: string): ClientConfig {
  return {
    connectionString: databaseUrl,
    connectionTimeoutMillis: 5_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // Prisma's adapter drops the offset of a time, which shifts it on a server in any other zone.
    options: "-c TimeZone=UTC",
  };
}

/** Longer than the pool keeps an idle connection, so that only one that waits for an answer is cut. */
const SILENCE_MS = 20_000;
// A restore or a compaction of a large design may queue behind others of the same project.
const TRANSACTION_MS = 60_000;

/**
 * The driver's own query time-out would leave the connection in the pool, perhaps inside a transaction,
 * where a later write would succeed without being committed.
 */
function impatientSocket(silenceMs: number): Socket {
  const socket = new Socket();
  const silence = Object.assign(new Error("The database does not answer."), { code: "ETIMEDOUT" });
  return socket.setTimeout(silenceMs, () => socket.destroy(silence));
}

export function connect(databaseUrl: string, silenceMs: number = SILENCE_MS): Database {
  const settings = connectionSettings(databaseUrl);
  // PostgreSQL gives up too: on a statement that nobody waits for, and on the locks of a server that froze.
  const limits = `-c statement_timeout=${silenceMs} -c idle_in_transaction_session_timeout=${TRANSACTION_MS}`;
  return new PrismaClient({
    adapter: new PrismaPg({
      ...settings,
      options: `${settings.options} ${limits}`,
      stream: () => impatientSocket(silenceMs),
    }),
    errorFormat: "minimal",
    transactionOptions: { maxWait: 10_000, timeout: TRANSACTION_MS },
  });
}
