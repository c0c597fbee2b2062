import { CLOSE } from "@tautline/document";
import { expect, test, vi } from "vitest";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { startTestRooms, type TestProject, type TestRooms } from "../testing/rooms.ts";
import { designOf, draw, drawing, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

/** Saves a version of the project as it is, and returns the function that restores it. */
async function saveVersion({ outside }: TestRooms, { projectId }: TestProject) {
  const design = await outside.projects.design(projectId);
  const { id } = await outside.versions.create(projectId, { name: "First", design });
  return () => outside.versions.restore(projectId, id);
}

function nextEvent({ store }: TestRooms, type: string) {
  return new Promise<void>((resolve) => store.events.subscribe((event) => event.type === type && resolve()));
}

test("a restore reaches a live peer, and an offline one keeps its work", async () => {
  const server = await startTestRooms();
  const project = await server.createProject(designOf("Arch"));
  const restore = await saveVersion(server, project);
  const [live, offline] = [await joinAsStockClient(project), await joinAsStockClient(project)];
  draw(live.doc, "Mistake");
  await until(async () => expect(await project.storedNames()).toContain("Mistake"));
  offline.disconnect();
  draw(offline.doc, "Offline");
  await restore();
  await until(() => expect(namesIn(live.doc)).toEqual(["Arch"]));
  offline.connect();
  await until(async () => {
    const replicas = [namesIn(live.doc), namesIn(offline.doc), await project.storedNames()];
    expect(replicas).toEqual(Array(3).fill(["Arch", "Offline"]));
  });
});

test("a restore during a room's load is not missed", async () => {
  const server = await startTestRooms();
  const project = await server.createProject(designOf("Arch"));
  const restore = await saveVersion(server, project);
  await server.outside.log.append([{ projectId: project.projectId, update: drawing("Mistake") }]);
  const load = holdNextCall(server.store.log, "read", "before-answering");
  const joining = joinAsStockClient(project);
  await load.reached;
  await Promise.all([nextEvent(server, "log"), restore()]);
  load.release();
  const { doc } = await joining;
  await until(() => expect(namesIn(doc)).toEqual(["Arch"]));
});

test("revoking a link closes its sockets alone, and reads nothing more from them", async () => {
  const { createProject, outside } = await startTestRooms();
  const project = await createProject();
  const link = await project.share("editor");
  const [revoked, kept] = [await RawClient.join(link), await RawClient.join(project)];
  revoked.announce(1, 1, {});
  await until(() => expect(kept.frames).toHaveLength(2));
  // Paused, the client does not see the close frame and goes on sending.
  revoked.socket.pause();
  await outside.links.revoke(project.projectId, link.linkId);
  await until(() => expect(kept.frames).toHaveLength(3));
  revoked.sendUpdate(drawing("Too late"));
  revoked.socket.resume();
  expect(await revoked.closeCode).toBe(CLOSE.accessEnded);
  expect((await tryToJoin(link)).status).toBe(401);
  kept.sendUpdate(drawing("Arch"));
  await kept.commit();
  expect(await project.storedNames()).toEqual(["Arch"]);
});

test.each(["authorizing", "loading"])("a link revoked while its socket is %s is refused", async (stage) => {
  const server = await startTestRooms();
  const link = await (await server.createProject()).share("editor");
  const hold =
    stage === "authorizing"
      ? holdNextCall(server.store, "authorize", "before-answering")
      : holdNextCall(server.store.log, "read", "before-answering");
  const attempt = tryToJoin(link);
  await hold.reached;
  await Promise.all([nextEvent(server, "access"), server.outside.links.revoke(link.projectId, link.linkId)]);
  hold.release();
  expect((await attempt).status).toBe(401);
});

test("deleting a project closes its sockets", async () => {
  const { createProject, outside } = await startTestRooms();
  const project = await createProject();
  const client = await RawClient.join(project);
  await outside.projects.delete(project.projectId);
  expect(await client.closeCode).toBe(CLOSE.projectGone);
});

test("other changes are announced, but only to sockets that speak the control messages", async () => {
  const server = await startTestRooms();
  const project = await server.createProject();
  const [editor, stock] = [await RawClient.join(project), await RawClient.join(project)];
  await editor.hello();
  await server.outside.projects.rename(project.projectId, "Hull");
  await editor.heard({ type: "changed", what: "project" });
  await saveVersion(server, project);
  await editor.heard({ type: "changed", what: "versions" });
  await project.share("viewer");
  await editor.heard({ type: "changed", what: "links" });
  await stock.roundTrip();
  expect(stock.controls).toEqual([]);
});

test("what happened while the database was out of reach takes effect on its return", async () => {
  const server = await startTestRooms();
  vi.spyOn(console, "error").mockImplementation(() => {});
  const project = await server.createProject();
  const link = await project.share("viewer");
  const [revoked, kept] = [await RawClient.join(link), await joinAsStockClient(project)];
  server.database.stop();
  await server.outside.links.revoke(project.projectId, link.linkId);
  await server.outside.log.append([{ projectId: project.projectId, update: drawing("Arch") }]);
  server.database.start();
  expect(await revoked.closeCode).toBe(CLOSE.accessEnded);
  await until(() => expect(namesIn(kept.doc)).toEqual(["Arch"]));
});

test("a check of access that fails is repeated", async () => {
  const { createProject, store, outside } = await startTestRooms();
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const link = await (await createProject()).share("editor");
  const client = await RawClient.join(link);
  vi.spyOn(store, "authorize").mockRejectedValueOnce(new Error("Connection terminated"));
  await outside.links.revoke(link.projectId, link.linkId);
  expect(await client.closeCode).toBe(CLOSE.accessEnded);
  expect(logged).toHaveBeenCalledWith(
    expect.stringContaining("Could not check access to a room: Connection terminated"),
  );
});
