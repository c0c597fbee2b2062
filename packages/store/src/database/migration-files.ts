import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Migration {
  name: string;
  sql: string;
}

export const PRISMA_FOLDER = fileURLToPath(new URL("../../../../prisma", import.meta.url));
export const MIGRATIONS_FOLDER = join(PRISMA_FOLDER, "migrations");
export const MIGRATION_FILE = "migration.sql";

/** The repository's migrations, oldest first. */
export async function readMigrations(): Promise<Migration[]> {
  const entries = await readdir(MIGRATIONS_FOLDER, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => ({
      name,
      sql: await readFile(join(MIGRATIONS_FOLDER, name, MIGRATION_FILE), "utf8"),
    })),
  );
}
