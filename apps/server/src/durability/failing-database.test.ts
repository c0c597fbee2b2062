import { isOutage } from "@tautline/store";
import { openSql } from "@tautline/store/testing/sql";
import { expect, test, vi } from "vitest";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { draw, drawing, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

const FAILED = { type: "commit-failed" } as const;

test("one failed write is reported, and then repeated", async () => {
  const { createProject, databaseUrl } = await startTestRooms();
  const project = await createProject();
  const [client, sql] = [await RawClient.join(project), await openSql(databaseUrl)];
  await sql.run("BEGIN");
  await sql.run(`LOCK "LogEntry" IN SHARE MODE`);
  client.sendUpdate(drawing("Arch"));
  const answer = client.sendCheckpoint();
  await client.roundTrip();
  await sql.untilBlocked(1);
  await sql.run(
    `SELECT pg_terminate_backend(pid) FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))`,
  );
  await client.heard(FAILED);
  await sql.run("ROLLBACK");
  await client.heard(answer);
  expect(await project.storedNames()).toEqual(["Arch"]);
});

test("a write whose answer is lost is repeated, and its edit appears once", async () => {
  const { createProject, store, outside } = await startTestRooms();
  const project = await createProject();
  const client = await RawClient.join(project);
  vi.spyOn(store.log, "append").mockImplementationOnce(async (entries) => {
    await outside.log.append(entries);
    throw new Error("Connection terminated unexpectedly");
  });
  client.sendUpdate(drawing("Arch"));
  await client.commit();
  expect(await project.storedRows()).toBe(2);
  expect(await project.storedNames()).toEqual(["Arch"]);
});

test("a slow commit is shown as not saved before it fails, to later askers too", async () => {
  const { createProject, store, rooms } = await startTestRooms({ tuning: { overdueCommitMs: 20 } });
  const project = await createProject();
  const client = await RawClient.join(project);
  const write = holdNextCall(store.log, "append", "before-running");
  client.sendUpdate(drawing("Arch"));
  const answer = client.sendCheckpoint();
  await client.heard(FAILED);
  await expect(rooms.flush(project.projectId)).rejects.toSatisfy(isOutage);
  write.release();
  await client.heard(answer);
});

test("connections that go silent for good are replaced, and the edits stored", async () => {
  const { createProject, database } = await startTestRooms({ silenceMs: 2_000 });
  const project = await createProject();
  const client = await RawClient.join(project);
  database.hang();
  client.sendUpdate(drawing("Arch"));
  const answer = client.sendCheckpoint();
  await client.heard(FAILED);
  expect(await project.storedNames()).toEqual([]);
  database.start();
  await client.heard(answer);
  expect(await project.storedNames()).toEqual(["Arch"]);
});

test("a full backlog turns editors away, and they bring their edits back", async () => {
  const { createProject, store } = await startTestRooms({ tuning: { backlogBytes: 4_000 } });
  const project = await createProject();
  const [author, viewer] = [
    await joinAsStockClient(project),
    await joinAsStockClient(await project.share("viewer")),
  ];
  const write = holdNextCall(store.log, "append", "before-running");
  const closeCode = new Promise((resolve) =>
    author.once("connection-close", (event) => resolve(event?.code)),
  );
  for (let index = 0; index < 50; index++) draw(author.doc, `Shape ${index}`);
  expect(await closeCode).toBe(1013);
  await until(() => expect(namesIn(viewer.doc)).not.toEqual([]));
  expect(namesIn(viewer.doc).length).toBeLessThan(10);
  write.release();
  await until(async () => expect(await project.storedNames()).toHaveLength(50));
});

/** Two projects whose next edits share a group commit, with `meanwhile` run just before it. */
async function shareCommit(meanwhile) {
  const server = await startTestRooms({ tuning: { finalFlushMs: 1 } });
  const [bad, good] = [await server.createProject(), await server.createProject()];
  const [badClient, goodClient] = [await RawClient.join(bad), await RawClient.join(good)];
  const write = holdNextCall(server.store.log, "append", "before-answering");
  goodClient.sendUpdate(drawing("A"));
  await write.reached;
  badClient.sendUpdate(drawing("Stuck"));
  const badAnswer = badClient.sendCheckpoint();
  goodClient.sendUpdate(drawing("B"));
  const goodAnswer = goodClient.sendCheckpoint();
  await Promise.all([badClient.roundTrip(), goodClient.roundTrip()]);
  const sql = await openSql(server.databaseUrl);
  await meanwhile(bad.projectId, sql, server.outside);
  write.release();
  await goodClient.heard(goodAnswer);
  goodClient.sendUpdate(drawing("C"));
  await goodClient.commit();
  expect(await good.storedNames()).toEqual(["A", "B", "C"]);
  expect(goodClient.controls).not.toContainEqual(FAILED);
  return { server, sql, bad, badClient, badAnswer };
}

const refuseRows = (id, sql) =>
  sql.run(`ALTER TABLE "LogEntry" ADD CONSTRAINT bad CHECK ("projectId" <> '${id}')`);

test.each([
  ["deleted", (id, _sql, store) => store.projects.delete(id)],
  ["removed from the database", (id, sql) => sql.run(`DELETE FROM "Project" WHERE id = $1`, id)],
])("a project that was %s does not hold up a commit that it shares", async (_how, remove) => {
  await shareCommit(remove);
});

test("a project whose rows are refused is alone in not being saved, and catches up", async () => {
  const { sql, bad, badClient, badAnswer } = await shareCommit(refuseRows);
  await badClient.heard(FAILED);
  badClient.sendUpdate(drawing("Waiting"));
  const later = badClient.sendCheckpoint();
  await badClient.roundTrip();
  expect(badClient.controls.filter(({ type }) => type === "committed")).toEqual([]);
  await sql.run(`ALTER TABLE "LogEntry" DROP CONSTRAINT bad`);
  await Promise.all([badClient.heard(badAnswer), badClient.heard(later)]);
  badClient.sendUpdate(drawing("With the rest"));
  await badClient.commit();
  expect(await bad.storedNames()).toEqual(["Stuck", "Waiting", "With the rest"]);
});

test("closing counts the rows of such a project as not stored", async () => {
  const { server } = await shareCommit(refuseRows);
  await expect(server.rooms.close()).rejects.toThrow("the last 1 update(s)");
});
