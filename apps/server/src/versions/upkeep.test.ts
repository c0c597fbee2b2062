import { openStore } from "@tautline/store";
import { relayTo } from "@tautline/store/testing/outage";
import { openSql } from "@tautline/store/testing/sql";
import { createProject, openTestStores } from "@tautline/store/testing/store";
import { expect, onTestFinished, test, vi } from "vitest";
import { logger } from "../telemetry/log.ts";
import { drawing } from "../testing/shapes.ts";
import { Upkeep } from "./upkeep.ts";

const { store, second, url } = await openTestStores();
const DAY = 24 * 60;
const START = Date.UTC(2026, 0, 1);
const at = (minutes) => new Date(START + minutes * 60_000);

/** A new one each time, as after a restart. */
const round = (minutes, on = store) => new Upkeep(on, () => at(minutes)).round();

async function project() {
  const sql = await openSql(url);
  const id = await createProject(store);
  onTestFinished(() => sql.run(`UPDATE "Project" SET "deletedAt" = now() WHERE id = $1`, id).then(() => {}));
  await sql.run(`UPDATE "Project" SET "versionedAt" = $2 WHERE id = $1`, id, at(0));
  const versions = async () => (await store.versions.list(id)).versions;
  return {
    id,
    sql,
    versions,
    minutes: async () => (await versions()).map(({ createdAt }) => (createdAt - START) / 60_000),
    async edit(minute, update = drawing(`At ${minute}`)) {
      await store.log.append([{ projectId: id, update }]);
      await sql.run(`UPDATE "Project" SET "updatedAt" = $2 WHERE id = $1`, id, at(minute));
    },
  };
}

function complaints() {
  const spy = vi.spyOn(logger, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test("two servers save one version every ten minutes of work, and one when it has stopped", async () => {
  const { id, edit, minutes, versions } = await project();
  for (const minute of [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 60]) {
    if (minute <= 22) await edit(minute);
    await Promise.all([round(minute), round(minute, second)]);
  }
  expect(await minutes()).toEqual([25, 20, 10]);
  const last = await store.versions.get(id, (await versions())[0].id);
  expect(last).toMatchObject({ automatic: true, author: null, design: await store.projects.design(id) });
});

test("none is saved of the last version's design, and the project is not read again", async () => {
  const { id, edit, versions } = await project();
  await edit(1);
  const { shapes, ...rest } = await store.projects.design(id);
  await store.versions.create(id, { name: "By hand", design: { shapes, ...rest } });
  await round(20);
  expect(await versions()).toMatchObject([{ name: "By hand" }]);
  expect(await store.versions.automatic.due(at(DAY))).toEqual([]);
});

test("a damaged project is reported once, and holds up no other", async () => {
  const logged = complaints();
  const [damaged, sound] = [await project(), await project()];
  await damaged.sql.run(`UPDATE "Project" SET "versionedAt" = $2 WHERE id = $1`, damaged.id, at(-1));
  await damaged.edit(1, new Uint8Array([255, 255, 255]));
  await sound.edit(1);
  const upkeep = new Upkeep(store, () => at(5));
  await upkeep.round();
  await upkeep.round();
  expect(await sound.minutes()).toEqual([5]);
  expect(logged.mock.calls).toEqual([[expect.anything(), expect.stringContaining(damaged.id)]]);
});

test("an outage passes in silence, and the version is saved after it", async () => {
  const logged = complaints();
  const { edit, minutes } = await project();
  const database = await relayTo(url);
  const cutOff = await openStore({ databaseUrl: database.url });
  onTestFinished(() => cutOff.close());
  const upkeep = new Upkeep(cutOff, () => at(5));
  await edit(1);
  database.stop();
  await upkeep.round();
  expect(await minutes()).toEqual([]);
  database.start();
  await upkeep.round();
  expect(await minutes()).toEqual([5]);
  expect(logged).not.toHaveBeenCalled();
});

test("thinning spares a version that has a name, or a link, even one that is just being made", async () => {
  const { id, sql, edit, minutes, versions } = await project();
  for (const minute of [10, 20, 30, 40, 50, 70]) {
    await edit(minute);
    await round(minute);
  }
  const [, , , linked, named] = await versions();
  await store.versions.describe(id, named.id, { name: "Kept" });
  await round(DAY);
  expect(await minutes()).toHaveLength(6);

  await sql.run("BEGIN");
  await sql.run(
    `INSERT INTO "Link" (id, token, role, "projectId", "versionId") VALUES ('link', 'token', 'viewer', $1, $2)`,
    id,
    linked.id,
  );
  const thinning = round(2 * DAY);
  await sql.untilBlocked(1);
  await sql.run("COMMIT");
  await thinning;
  expect(await minutes()).toEqual([70, 50, 30, 20]);
  await round(400 * DAY);
  expect(await minutes()).toEqual([70, 30, 20]);
});
