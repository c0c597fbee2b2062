import { expect, test } from "vitest";
import { openSql } from "../testing/sql.ts";
import { createProject, openTestStores } from "../testing/store.ts";

const { store, second, url } = await openTestStores();
const { user } = await store.sessions.resumeOrStart(new Headers());
const first = { pin: { place: [0, 0], units: "mm" }, text: "First" };

async function race(write) {
  const results = await Promise.allSettled([store, second, store, second].map(write));
  return results.map(({ reason }) => reason?.code ?? "taken").sort();
}

test("two servers cannot pass the limit of threads together", async () => {
  const projectId = await createProject(store);
  const sql = await openSql(url);
  await sql.run(
    `INSERT INTO "Thread" (id, "projectId", pin) SELECT 't' || n, $1, '{}' FROM generate_series(1, 1999) n`,
    projectId,
  );
  const outcomes = await race(({ comments }) => comments.start(projectId, user.id, first));
  expect(outcomes).toEqual(["conflict", "conflict", "conflict", "taken"]);
});

test("nor the limit of replies", async () => {
  const projectId = await createProject(store);
  const { id: threadId } = await store.comments.start(projectId, user.id, first);
  const sql = await openSql(url);
  await sql.run(
    `INSERT INTO "Comment" (id, "threadId", text) SELECT 'c' || n, $1, 'More' FROM generate_series(1, 499) n`,
    threadId,
  );
  const outcomes = await race(({ comments }) => comments.reply({ projectId, threadId }, user.id, "Last"));
  expect(outcomes).toEqual(["conflict", "conflict", "conflict", "taken"]);
  // Comments whose author has gone are nobody's, not even a reader's who has no session.
  const { comments } = await store.comments.get({ projectId, threadId });
  expect([comments.length, comments.some(({ mine }) => mine)]).toEqual([501, false]);
});
