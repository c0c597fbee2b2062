import { expect, onTestFinished, test } from "vitest";
import { withConnection } from "../database/connect.ts";
import { openStore } from "../store.ts";
import { cable, designOf } from "../testing/designs.ts";
import { relayTo } from "../testing/outage.ts";
import { createProject, openTestStores } from "../testing/store.ts";
import { CHANNEL } from "./announce.ts";

const { store, second, url } = await openTestStores();
const PATIENCE = { timeout: 30_000 };

function record(listening) {
  const events = [];
  onTestFinished(listening.events.subscribe((event) => events.push(event)));
  return events;
}

test("another server hears each change, and nothing of one that failed", async () => {
  const projectId = await createProject(store);
  const events = record(second);

  await withConnection(url, (client) => client.query(`NOTIFY ${CHANNEL}, 'not an event'`));
  await expect(store.projects.rename("unknown", "Arch")).rejects.toThrow();
  await store.projects.rename(projectId, "Arch");
  const version = await store.versions.create(projectId, { name: "One", design: designOf(cable("a")) });
  await store.versions.restore(projectId, version.id);
  const link = await store.links.create(projectId, "viewer");
  await store.links.revoke(projectId, link.id);
  await store.projects.delete(projectId);

  const types = ["project", "versions", "versions", "log", "links", "access", "links", "access"];
  await expect.poll(() => events, PATIENCE).toEqual(types.map((type) => ({ type, projectId })));
});

test("after an outage it says that it reconnected, and hears again", async () => {
  const projectId = await createProject(store);
  const database = await relayTo(url);
  const listening = await openStore({ databaseUrl: database.url });
  const events = record(listening);

  database.stop();
  await expect(listening.ping()).rejects.toThrow();
  database.start();
  await expect.poll(() => events, PATIENCE).toEqual([{ type: "reconnected" }]);
  await store.projects.rename(projectId, "Arch");
  await expect.poll(() => events.at(-1), PATIENCE).toEqual({ type: "project", projectId });

  database.stop();
  await listening.close();
});
