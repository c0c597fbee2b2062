// `pnpm db:migration NAME` writes the SQL that the migrations lack to match prisma/schema.prisma.
import { mkdir, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import {
  MIGRATION_FILE,
  MIGRATIONS_FOLDER,
  readMigrations,
} from "../packages/store/src/database/migration-files.ts";
import { missingSql, readSchema } from "../packages/store/src/database/schema-drift.ts";

const name = process.argv[2] ?? "";
if (!/^[\w-]+$/.test(name)) {
  console.error("Name the migration in letters, digits, - and _, as in: pnpm db:migration add_comments");
  process.exit(1);
}

const sql = await missingSql(await readSchema(), await readMigrations());
if (sql) {
  const timestamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = join(MIGRATIONS_FOLDER, `${timestamp}_${name}`);
  await mkdir(folder);
  await writeFile(join(folder, MIGRATION_FILE), sql);
  console.log(`Wrote ${relative(".", join(folder, MIGRATION_FILE))}`);
} else {
  console.log("The migrations already match the schema, so there is nothing to write.");
}
