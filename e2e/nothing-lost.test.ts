// The editor's own connection against a server process and a PostgreSQL that are really killed.
import { setTimeout as sleep } from "node:timers/promises";
import { deleteShapes } from "@tautline/document";
import { createRandom } from "@tautline/document/testing/random";
import { startOwnPostgres } from "@tautline/store/testing/postgres";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { startProcess } from "../apps/server/src/testing/process.ts";
import { draw, namesIn } from "../apps/server/src/testing/shapes.ts";
import { createStoredProject } from "../apps/server/src/testing/stored-project.ts";
import { until } from "../apps/server/src/testing/until.ts";
import { Connection } from "../apps/web/src/sync/connection.ts";

const KILLS = 20;
const SEED = 20;

async function openEditor() {
  const page = new EventTarget();
  vi.stubGlobal("WebSocket", WebSocket);
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  const postgres = await startOwnPostgres();
  const server = await startProcess({ databaseUrl: postgres.url });
  const project = await createStoredProject(postgres.url, server.url);
  const connection = new Connection(project);
  onTestFinished(() => connection.destroy());
  await until(() => expect(connection.state.loaded).toBe(true));
  return {
    postgres,
    server,
    project,
    connection,
    shows: (save) => until(() => expect(connection.state.save).toBe(save)),
    /** Spares the wait between the connection's own attempts. */
    retryNow: () => page.dispatchEvent(new Event("online")),
  };
}

test(`whatever was shown as saved outlives ${KILLS} kills of the server`, { timeout: 600_000 }, async () => {
  const { postgres, server: first, project, connection, shows, retryNow } = await openEditor();
  const random = createRandom(SEED);
  const ids: string[] = [];
  // No design occurs twice, since the newest shape is never deleted: so a stored one says how far it got.
  const designs = [""];
  let shownSaved = 0;
  let onSaved = () => {};
  connection.subscribe(() => {
    if (connection.state.save !== "saved" || shownSaved === designs.length - 1) return;
    shownSaved = designs.length - 1;
    onSaved();
  });
  const edit = (deleting = random.chance(0.4)) => {
    if (deleting && ids.length > 1) deleteShapes(connection.doc, ids.splice(random.index(ids.length - 1), 1));
    else ids.push(draw(connection.doc, `Shape ${designs.length}`));
    designs.push(namesIn(connection.doc).join());
  };

  let server = first;
  for (let kill = 1; kill <= KILLS; kill++) {
    await shows("saved");
    for (let count = 2 + random.index(8); count > 0; count--) {
      edit();
      await sleep(random.between(0, 25));
    }
    if (random.chance(0.5)) await shows("saved");
    if (kill % 2 === 0) {
      // The worst moment: the very instant that "Saved" shows, every other time for a deletion.
      await new Promise((resolve) => {
        onSaved = () => resolve(server.kill("SIGKILL"));
        edit(kill % 4 === 0);
      });
      onSaved = () => {};
    } else {
      edit();
      await sleep(random.between(0, 10));
      await server.kill("SIGKILL");
    }
    await shows("offline");
    const stored = designs.indexOf((await project.storedNames()).join());
    expect(stored, `edits stored after kill ${kill}`).toBeGreaterThanOrEqual(shownSaved);
    if (random.chance(0.5)) edit();
    server = await startProcess({ databaseUrl: postgres.url, port: server.port });
    retryNow();
  }
  await shows("saved");
  await server.kill("SIGKILL");
  expect(await project.storedNames()).toEqual(namesIn(connection.doc));
});

test("while PostgreSQL is stopped, or has crashed, edits are not saved, and on its return they are", async () => {
  const { postgres, project, connection, shows } = await openEditor();
  const arch = draw(connection.doc, "Arch");
  await shows("saved");

  await postgres.stop();
  draw(connection.doc, "Cable");
  await shows("not-saved");
  await postgres.start();
  await shows("saved");

  // "Cable" must come back from the write-ahead log: the server has no reason to send it again.
  await postgres.crash();
  deleteShapes(connection.doc, [arch]);
  await shows("not-saved");
  await postgres.start();
  await shows("saved");
  expect(await project.storedNames()).toEqual(["Cable"]);
});
