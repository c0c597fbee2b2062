import { expect, test } from "vitest";
import { readMigrations } from "./migration-files.ts";
import { missingSql, readSchema } from "./schema-drift.ts";

test("a model that no migration creates is found as drift", async () => {
  const schema = `${await readSchema()}\nmodel Unmigrated {\n  id Int @id\n}\n`;
  expect(await missingSql(schema, await readMigrations())).toContain('CREATE TABLE "Unmigrated"');
});
