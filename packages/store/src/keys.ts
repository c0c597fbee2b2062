import { randomBytes } from "node:crypto";
import type { Database } from "./connection.ts";

/** 192 random bits, in characters that are safe in a URL and that a double click selects whole. */
export function randomKey(): string {
  return randomBytes(24).toString("hex");
}

/** Whether text could be an id or a token. PostgreSQL answers a NUL with an error instead of no rows. */
export function isKey(text: string): boolean {
  return /^\w{1,64}$/.test(text);
}

/** The secret of that name, generated on first use. Servers that start together all get the same one. */
export async function loadSecret(database: Database, name: string): Promise<string> {
  await database.secret.createMany({ data: { name, value: randomKey() }, skipDuplicates: true });
  return (await database.secret.findUniqueOrThrow({ where: { name } })).value;
}
