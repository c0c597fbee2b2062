import { isIPv6 } from "node:net";
import { resolve } from "node:path";
import {
  backUp,
  type EmbeddedDatabase,
  openStore,
  restore,
  type Store,
  startEmbeddedDatabase,
  visitEmbeddedDatabase,
} from "@tautline/store";
import type { z } from "zod";
import { emailSchema, personNameSchema } from "../api/routes/people.ts";
import { resetLink } from "../mail/mailer.ts";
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

function withStore(settings: Settings, work: (store: Store) => Promise<string>): Promise<string> {
  return withDatabase(settings, visitEmbeddedDatabase, async (databaseUrl) => {
    const store = await openStore({ databaseUrl });
    return work(store).finally(store.close);
  });
}

function parse(parameter: string, schema: z.ZodType<string>, value: string): string {
  const { data, error } = schema.safeParse(value);
  if (error) throw new Error(`${parameter}: ${error.issues[0]?.message}.`);
  return data;
}

/** Longer than a mailed link lasts, since the operator must pass it on. */
const LINK_HOURS = 72;

async function offerPassword(
  { publicUrl, host, port }: Settings,
  store: Store,
  email: string,
): Promise<string> {
  const token = await store.passwords.beginReset(email, { hours: LINK_HOURS });
  if (!token) throw new Error(`There is no account for ${email}.`);
  const reachable = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  const origin = publicUrl ?? `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
  return `Give this link to ${email}. It sets their password, once, within ${LINK_HOURS} hours:\n${resetLink(origin, token)}`;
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
  {
    name: "create-user",
    parameters: ["EMAIL", "NAME"],
    summary: "Make an account, and print a link by which its owner chooses a password.",
    async run({ settings }: Context, address: string, fullName: string): Promise<string> {
      const email = parse("EMAIL", emailSchema, address);
      const name = parse("NAME", personNameSchema, fullName);
      return withStore(settings, async (store) => {
        await store.accounts.create({ email, name });
        return offerPassword(settings, store, email);
      });
    },
  },
  {
    name: "reset-password",
    parameters: ["EMAIL"],
    summary: "Print a link by which an account's owner chooses a new password.",
    async run({ settings }: Context, address: string): Promise<string> {
      const email = parse("EMAIL", emailSchema, address);
      return withStore(settings, (store) => offerPassword(settings, store, email));
    },
  },
];
