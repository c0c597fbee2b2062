import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { openCluster } from "../database/cluster.ts";
import { migrate } from "../database/migrate.ts";
import { ensurePostmaster, stopPostmaster } from "../database/postmaster.ts";

export interface OwnPostgres {
  url: string;
  stop(): Promise<void>;
  /** Ends it without a checkpoint, so that the next start must recover from the write-ahead log. */
  crash(): Promise<void>;
  start(): Promise<void>;
}

/** A migrated PostgreSQL that the current test alone uses, and so may stop. */
export async function startOwnPostgres(): Promise<OwnPostgres> {
  const folder = await mkdtemp(join(tmpdir(), "tautline-own-"));
  const cluster = await openCluster(folder);
  onTestFinished(async () => {
    await stopPostmaster(cluster);
    await rm(folder, { recursive: true, force: true });
  });
  let postmaster = await ensurePostmaster(cluster);
  const url = cluster.urlAt(postmaster.port);
  await migrate(url);
  return {
    url,
    stop: () => stopPostmaster(cluster),
    async crash() {
      process.kill(postmaster.pid, "SIGQUIT");
      await vi.waitUntil(() => !existsSync(join(cluster.folder, "postmaster.pid")), { timeout: 30_000 });
    },
    async start() {
      postmaster = await ensurePostmaster(cluster, postmaster.port);
    },
  };
}
