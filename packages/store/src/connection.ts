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

export function connect(databaseUrl: string): Database {
  return new PrismaClient({
    adapter: new PrismaPg(connectionSettings(databaseUrl)),
    errorFormat: "minimal",
    // A restore or a compaction of a large design may queue behind others of the same project.
    transactionOptions: { maxWait: 10_000, timeout: 60_000 },
  });
}
