import { createHash } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { createTestDatabase } from "../testing/database.ts";
import { withConnection } from "./connect.ts";
import { migrate } from "./migrate.ts";

const first = { name: "1_first", sql: "CREATE TABLE first (id int); INSERT INTO first VALUES (1);" };
const second = { name: "2_second", sql: "INSERT INTO first VALUES (2);" };

async function emptyDatabase() {
  const { url, drop } = await createTestDatabase({ empty: true });
  onTestFinished(drop);
  const select = (sql) => withConnection(url, async (client) => (await client.query(sql)).rows);
  return { url, select };
}

test("servers that start together apply each migration once", async () => {
  const { url, select } = await emptyDatabase();
  await migrate(url, [first]);
  await Promise.all([1, 2, 3, 4].map(() => migrate(url, [first, second])));
  expect(await select("SELECT id FROM first ORDER BY id")).toEqual([{ id: 1 }, { id: 2 }]);
});

test("records a migration as Prisma does", async () => {
  const { url, select } = await emptyDatabase();
  await migrate(url, [first]);
  expect(await select("SELECT * FROM _prisma_migrations")).toEqual([
    {
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      migration_name: first.name,
      checksum: createHash("sha256").update(first.sql).digest("hex"),
      started_at: expect.any(Date),
      finished_at: expect.any(Date),
      rolled_back_at: null,
      logs: null,
      applied_steps_count: 1,
    },
  ]);
});

test("a migration that fails leaves nothing behind, and can be put right", async () => {
  const { url, select } = await emptyDatabase();
  const broken = { ...second, sql: `${second.sql} SELECT missing FROM first;` };
  await expect(migrate(url, [first, broken])).rejects.toThrow(/2_second failed and was undone.*"missing"/);
  expect(await select("SELECT id FROM first")).toEqual([{ id: 1 }]);
  await migrate(url, [first, second]);
  expect(await select("SELECT id FROM first")).toHaveLength(2);
});

test("refuses a database whose history differs from the migrations", async () => {
  const { url, select } = await emptyDatabase();
  await migrate(url, [first, second]);
  await expect(migrate(url, [first])).rejects.toThrow(/2_second, which this Tautline lacks/);
  await expect(migrate(url, [first, { ...second, sql: "SELECT 1" }])).rejects.toThrow(/2_second was changed/);
  await select("UPDATE _prisma_migrations SET finished_at = NULL");
  await expect(migrate(url, [first, second])).rejects.toThrow(/left unfinished/);
});

test("a wrong password is reported without the password", async () => {
  const url = new URL((await emptyDatabase()).url);
  url.password = "not-the-secret";
  await expect(migrate(url.href)).rejects.toThrow(
    `Cannot connect to PostgreSQL at ${url.host} (password authentication failed for user "tautline").`,
  );
});
