import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { openSql } from "@tautline/store/testing/sql";
import { expect, test, vi } from "vitest";
import * as Y from "yjs";
import { Replica } from "../rooms/replica.ts";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { designOf, draw, drawing, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

test("nothing keeps the document of an idle room from being collected", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const project = await (await startTestRooms({ tuning: { idleRoomMs: 1 } })).createProject();
  const load = vi.spyOn(Replica.prototype, "load");
  const client = await RawClient.join(project);
  const replica = new WeakRef(load.mock.contexts[0]);
  load.mockRestore();
  client.announce(1, 1, {});
  client.sendUpdate(drawing("Arch"));
  await client.commit();
  collectGarbage();
  expect(replica.deref() !== undefined).toBe(true);
  client.socket.close();
  await until(() => {
    collectGarbage();
    expect(replica.deref() === undefined).toBe(true);
  });
});

test("people who open a new project at once find its first content once, and add nothing to it", async () => {
  const { createProject, rooms } = await startTestRooms();
  const project = await createProject(designOf("Arch"));
  const clients = await Promise.all([1, 2, 3, 4, 5].map(() => joinAsStockClient(project)));
  for (const { doc } of clients) expect(namesIn(doc)).toEqual(["Arch"]);
  await rooms.close();
  expect([await project.storedNames(), await project.storedRows()]).toEqual([["Arch"], 0]);
});

test("a change of role takes effect on an open socket, in both directions", async () => {
  const { createProject, outside, databaseUrl } = await startTestRooms();
  const project = await createProject();
  const link = await project.share("editor");
  const [client, teammate] = [await RawClient.join(link), await joinAsStockClient(project)];
  const sql = await openSql(databaseUrl);
  const become = async (role) => {
    client.controls.length = 0;
    await sql.run(`UPDATE "Link" SET role = $1 WHERE id = $2`, role, link.linkId);
    // Revoking any link makes the room check everyone's access.
    await outside.links.revoke(link.projectId, (await project.share("viewer")).linkId);
    await client.heard({ type: "access", role });
  };
  await client.hello();

  await become("viewer");
  client.sendUpdate(drawing("As a viewer"));
  const unanswered = client.sendCheckpoint();
  draw(teammate.doc, "Teammate's");
  await until(() => {
    const seen = new Y.Doc();
    for (const frame of client.frames) if (frame.type === "update") Y.applyUpdate(seen, frame.update);
    expect(namesIn(seen)).toEqual(["Teammate's"]);
  });
  await client.roundTrip();
  expect(client.controls).not.toContainEqual(unanswered);

  await become("editor");
  client.sendUpdate(drawing("As an editor"));
  await client.commit();
  expect(await project.storedNames()).toEqual(["As an editor", "Teammate's"]);
  await until(() => expect(namesIn(teammate.doc)).toEqual(["As an editor", "Teammate's"]));
});
