import { resolve } from "node:path";
import {
  backUp,
  type EmbeddedDatabase,
  restore,
  startEmbeddedDatabase,
  visitEmbeddedDatabase,
} from "@tautline/store";
import type { Settings } from "../startup/settings.ts";

export interface Context {
  settings: Settings;
  /** Where the operator typed the command. */
  workingFolder: string;
  /** Aborted by Ctrl-C. */
  signal: AbortSignal;
}

export interface Command {
  name: string;
  parameters: string[];
  summary: string;
  /** Gets one value for each parameter, and returns what to tell the operator. */
  run(context: Context, ...values: string[]): Promise<string>;
}

async function withDatabase<T>(
  { databaseUrl, dataFolder }: Settings,
  openEmbedded: (dataFolder: string) => Promise<EmbeddedDatabase>,
  work: (url: string) => Promise<T>,
): Promise<T> {
  if (databaseUrl) return work(databaseUrl);
  const { url, stop } = await openEmbedded(dataFolder);
  return work(url).finally(stop);
}

function describeRows(rows: Record<string, number>): string {
  const total = Object.values(rows).reduce((sum, count) => sum + count, 0);
  return `${rows.Project} project(s), ${total} row(s) in all`;
}

export const COMMANDS: Command[] = [
  {
    name: "backup",
    parameters: ["FILE"],
    summary: "Write the whole database to a new file. The server may be running.",
    async run({ settings, workingFolder, signal }: Context, name: string): Promise<string> {
      const file = resolve(workingFolder, name);
      const { rows } = await withDatabase(settings, visitEmbeddedDatabase, (url) =>
        backUp(url, file, signal),
      );
      return `Wrote ${file}: ${describeRows(rows)}.`;
    },
  },
  {
    name: "restore",
    parameters: ["FILE"],
    summary: "Fill a new database from a backup, and bring it up to this version.",
    async run({ settings, workingFolder, signal }: Context, name: string): Promise<string> {
      const { rows, createdAt } = await withDatabase(settings, startEmbeddedDatabase, (url) =>
        restore(url, resolve(workingFolder, name), { signal }),
      );
      return `Restored the backup of ${createdAt}: ${describeRows(rows)}.`;
    },
  },
];
