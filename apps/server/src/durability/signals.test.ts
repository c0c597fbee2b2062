import { createTestDatabase } from "@tautline/store/testing/database";
import { openSql } from "@tautline/store/testing/sql";
import { expect, onTestFinished, test } from "vitest";
import { startProcess } from "../testing/process.ts";
import { RawClient } from "../testing/raw-client.ts";
import { drawing } from "../testing/shapes.ts";
import { createStoredProject } from "../testing/stored-project.ts";

test("SIGTERM waits for a slow database, and stores the edits queued behind it", async () => {
  const { url: databaseUrl, drop } = await createTestDatabase();
  onTestFinished(drop);
  const server = await startProcess({ databaseUrl });
  const project = await createStoredProject(databaseUrl, server.url);
  const [client, sql] = [await RawClient.join(project), await openSql(databaseUrl)];
  await sql.run("BEGIN");
  await sql.run(`LOCK "LogEntry" IN SHARE MODE`);
  client.sendUpdate(drawing("On its way"));
  await sql.untilBlocked(1);
  client.sendUpdate(drawing("Queued"));
  const exited = server.kill("SIGTERM");
  expect(await client.closeCode).toBe(1012);
  expect(await project.storedNames()).toEqual([]);
  await sql.run("ROLLBACK");
  expect(await exited).toBe(0);
  expect(await project.storedNames()).toEqual(["On its way", "Queued"]);
});
