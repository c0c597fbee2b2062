// `pnpm db:check` fails if the migrations do not arrive at prisma/schema.prisma.
import { readMigrations } from "../packages/store/src/database/migration-files.ts";
import { missingSql, readSchema } from "../packages/store/src/database/schema-drift.ts";

const sql = await missingSql(await readSchema(), await readMigrations());
if (sql) {
  console.error(`The migrations lack this SQL, which "pnpm db:migration NAME" writes:\n\n${sql}`);
  process.exit(1);
}
console.log("The migrations match the schema.");
// The engine is still being optimised in the background, and Node would wait ten seconds for that.
process.exit(0);
