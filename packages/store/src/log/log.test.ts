import { readDesign, writeDesign } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { withConnection } from "../database/connect.ts";
import { cable, designOf } from "../testing/designs.ts";
import { adding, createProject, openTestStores } from "../testing/store.ts";

const { store, second, url } = await openTestStores();

function apply(updates, ydoc = new Y.Doc()) {
  for (const update of updates) Y.applyUpdate(ydoc, update);
  return ydoc;
}

test("one append serves several projects, and keeps each one's order and bytes", async () => {
  const [a, b] = [await createProject(store), await createProject(store)];
  const { last } = await store.log.read(a);
  const everyByte = Uint8Array.from({ length: 256 }, (_, index) => index);
  await store.log.append([
    { projectId: a, update: everyByte.subarray(3, 5) },
    { projectId: b, update: everyByte },
    { projectId: "unknown", update: everyByte },
    { projectId: a, update: Buffer.from([0]) },
  ]);

  const read = async (id) => (await store.log.read(id, last)).updates.map((update) => [...update]);
  expect(await read(a)).toEqual([[3, 4], [0]]);
  expect(await read(b)).toEqual([[...everyByte]]);
  expect(await store.log.read(a, last + 2n)).toEqual({ updates: [], last: last + 2n });
  await expect(store.log.read("unknown")).rejects.toMatchObject({ code: "not_found" });
});

test("an append moves its project to the top of the list", async () => {
  const { user } = await store.sessions.resumeOrStart(new Headers());
  const older = await store.projects.create({ ownerId: user.id, name: "Older" });
  await withConnection(url, (client) =>
    client.query(`UPDATE "Project" SET "updatedAt" = now() - interval '2 days'`),
  );
  await store.projects.create({ ownerId: user.id, name: "Newer" });
  await withConnection(url, (client) =>
    client.query(`UPDATE "Project" SET "updatedAt" = "updatedAt" - interval '1 day'`),
  );
  const names = async () => (await store.projects.list(user.id)).map((project) => project.name);

  expect(await names()).toEqual(["Newer", "Older"]);
  await store.log.append([{ projectId: older.id, update: adding(cable("a")) }]);
  expect(await names()).toEqual(["Older", "Newer"]);
});

test("a reader that follows the log misses nothing while two servers append and compact", async () => {
  const projects = [await createProject(store), await createProject(store)];
  const rounds = 40;
  let writing = true;

  // Opposite orders, which would deadlock if rows were locked as given.
  const write = async (writer, name, order) => {
    for (let round = 0; round < rounds; round++) {
      await writer.log.append(
        order.map((projectId) => ({ projectId, update: adding(cable(`${name}${round}`)) })),
      );
    }
  };
  const compact = async (compactor) => {
    while (writing) await compactor.log.compact(projects[0]);
  };
  const follow = async (projectId) => {
    const ydoc = new Y.Doc();
    let after = 0n;
    for (let more = true; more; ) {
      more = writing;
      const { updates, last } = await second.log.read(projectId, after);
      apply(updates, ydoc);
      after = last;
      // Position 1 is the first content, and each later one adds a shape.
      expect(readDesign(ydoc).shapes).toHaveLength(Number(last) - 1);
    }
    return readDesign(ydoc);
  };

  const reversed = projects.toReversed();
  const writers = [write(store, "a", projects), write(second, "b", reversed), write(store, "c", reversed)];
  const [followed] = await Promise.all([
    Promise.all(projects.map(follow)),
    Promise.all(writers).finally(() => {
      writing = false;
    }),
    compact(store),
    compact(second),
  ]);

  for (const [index, projectId] of projects.entries()) {
    expect(followed[index].shapes).toHaveLength(3 * rounds);
    expect(await store.projects.design(projectId)).toEqual(followed[index]);
  }
});

test("compaction drops what was overwritten, and keeps an update that still waits for an earlier one", async () => {
  const projectId = await createProject(store, designOf(cable("a")));
  const ydoc = apply((await store.log.read(projectId)).updates);
  const entries = [];
  ydoc.on("update", (update) => entries.push({ projectId, update }));
  for (let sag = 2; sag <= 300; sag++) writeDesign(ydoc, designOf(cable("a", sag)));
  const delayed = entries.splice(-2, 1);
  await store.log.append(entries);
  const before = await store.log.read(projectId);

  await store.log.compact(projectId);
  const after = await store.log.read(projectId);
  expect(after.last).toBe(before.last);
  expect(after.updates).toHaveLength(1);
  expect(after.updates[0].length).toBeLessThan(Buffer.concat(before.updates).length / 4);

  await store.log.append(delayed);
  expect(await store.projects.design(projectId)).toEqual(designOf(cable("a", 300)));
});
