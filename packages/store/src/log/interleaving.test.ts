// Each test stops a real statement at a lock, to force an order that chance would seldom produce.
import { readDesign } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { connect } from "../connection.ts";
import { cable } from "../testing/designs.ts";
import { openSql } from "../testing/sql.ts";
import { adding, createProject, openTestStores } from "../testing/store.ts";
import { append } from "./log.ts";

const { store, second, url } = await openTestStores();

const entry = (projectId, name) => [{ projectId, update: adding(cable(name)) }];

function namesIn(updates) {
  const ydoc = new Y.Doc();
  for (const update of updates) Y.applyUpdate(ydoc, update);
  return readDesign(ydoc)
    .shapes.map((shape) => shape.name)
    .sort();
}

/** A compaction that has written the snapshot, and waits to delete the rows that it folded. */
async function compactHalfway() {
  const projectId = await createProject(store);
  await store.log.append([...entry(projectId, "a"), ...entry(projectId, "b")]);
  const before = await store.log.read(projectId);
  const sql = await openSql(url);
  await sql.run("BEGIN");
  await sql.run(`SELECT FROM "LogEntry" WHERE "projectId" = $1 FOR UPDATE`, projectId);
  const outcome = store.log.compact(projectId).then(
    () => "done",
    () => "failed",
  );
  await sql.untilBlocked(1);
  return { projectId, before, sql, outcome };
}

test("a compaction that dies halfway leaves the log as it was", async () => {
  const { projectId, before, sql, outcome } = await compactHalfway();
  await sql.run(
    "SELECT pg_terminate_backend(pid) FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))",
  );
  expect(await outcome).toBe("failed");
  await sql.run("ROLLBACK");
  expect(await second.log.read(projectId)).toEqual(before);
  await second.log.compact(projectId);
  const { updates } = await second.log.read(projectId);
  expect(updates).toHaveLength(1);
  expect(namesIn(updates)).toEqual(["a", "b"]);
});

test.each([false, true])(
  "another server appends during a compaction (and compacts too: %s)",
  async (compacts) => {
    const { projectId, sql, outcome } = await compactHalfway();
    await second.log.append(entry(projectId, "c"));
    const rival = compacts && second.log.compact(projectId);
    await sql.untilBlocked(compacts ? 2 : 1);
    expect(namesIn((await second.log.read(projectId)).updates)).toEqual(["a", "b", "c"]);
    await sql.run("ROLLBACK");
    expect(await outcome).toBe("done");
    await rival;
    const { updates, last } = await second.log.read(projectId);
    expect([namesIn(updates), updates.length, last]).toEqual([["a", "b", "c"], compacts ? 1 : 2, 4n]);
  },
);

test("a later position cannot be committed, read or compacted before an earlier one", async () => {
  const projectId = await createProject(store);
  const [database, sql] = [connect(url), await openSql(url)];
  const { last } = await store.log.read(projectId);
  let overtaking = Promise.resolve();
  await database.$transaction(async (transaction) => {
    await append(transaction, entry(projectId, "slow"));
    overtaking = second.log.append(entry(projectId, "quick"));
    await sql.untilBlocked(1);
    await store.log.compact(projectId);
    expect(await store.log.read(projectId, last)).toEqual({ updates: [], last });
  });
  await Promise.all([overtaking, database.$disconnect()]);
  const { updates } = await store.log.read(projectId, last);
  expect(updates.map((update) => namesIn([update]))).toEqual([["slow"], ["quick"]]);
});

test("a reader whose position was compacted away gets the snapshot, and one that is up to date does not", async () => {
  const projectId = await createProject(store);
  await store.log.append(entry(projectId, "a"));
  const behind = await second.log.read(projectId);
  await store.log.append(entry(projectId, "b"));
  const current = await second.log.read(projectId);
  await store.log.compact(projectId);
  await store.log.append(entry(projectId, "c"));
  expect(namesIn((await second.log.read(projectId, behind.last)).updates)).toEqual(["a", "b", "c"]);
  expect(namesIn((await second.log.read(projectId, current.last)).updates)).toEqual(["c"]);
});
