import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addShape } from "@tautline/document";
import { expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { startServer } from "./server.ts";
import { readSettings } from "./startup/settings.ts";
import { StartupError } from "./startup/startup-error.ts";
import { startTestServer } from "./testing/server.ts";

const PATIENTLY = { timeout: 60_000 };

async function embeddedSettings() {
  const folder = await mkdtemp(join(tmpdir(), "tautline-server-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return readSettings({ PORT: "0", TAUTLINE_DATA: folder });
}

async function start(settings) {
  const server = await startServer(settings, "none");
  onTestFinished(server.stop);
  return server;
}

function post(url, body, cookie = "") {
  return fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", cookie },
    body: JSON.stringify(body),
  });
}

test("stopping commits an edit that is still unwritten before it stops PostgreSQL", async () => {
  const settings = await embeddedSettings();
  const server = await start(settings);
  const created = await post(`${server.url}/api/projects`, { name: "Bridge" });
  const cookie = created.headers.get("set-cookie").split(";")[0];
  const { id } = await created.json();
  const { token } = await (
    await post(`${server.url}/api/projects/${id}/links`, { role: "editor" }, cookie)
  ).json();

  const doc = new Y.Doc();
  const options = { params: { token }, WebSocketPolyfill: WebSocket, disableBc: true };
  const provider = new WebsocketProvider(`${server.url.replace("http", "ws")}/sync`, id, doc, options);
  onTestFinished(() => {
    provider.destroy();
    doc.destroy();
  });
  await vi.waitUntil(() => provider.synced, PATIENTLY);

  // Writes are held back until the server has let go of the socket, so only its last flush can wait for them.
  const socketClosed = new Promise((resolve) => provider.once("connection-close", resolve));
  const { append } = server.store.log;
  const heldAppend = vi.spyOn(server.store.log, "append").mockImplementation(async (entries) => {
    await socketClosed;
    return append(entries);
  });
  const points = [
    [0, 0],
    [1, 2],
    [3, 2],
    [4, 0],
  ];
  addShape(doc, { name: "Cable", curves: [{ kind: "ah-bezier", points }] });
  await vi.waitFor(() => expect(heldAppend).toHaveBeenCalled(), PATIENTLY);
  await server.stop();

  const restarted = await start(settings);
  const design = await fetch(`${restarted.url}/api/projects/${id}/design`, { headers: { cookie } });
  expect((await design.json()).shapes).toMatchObject([{ name: "Cable", curves: [{ points }] }]);
});

test("a server that cannot start gives its port back", async () => {
  const earlier = await startTestServer();
  const { port } = new URL(earlier.url);
  await earlier.stop();

  const settings = { ...(await embeddedSettings()), port: Number(port) };
  await expect(start({ ...settings, databaseUrl: earlier.databaseUrl })).rejects.toThrow(StartupError);
  const server = await start(settings);
  expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
});
