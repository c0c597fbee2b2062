import { once } from "node:events";
import { createServer } from "node:http";
import { addShape, CLOSE, deleteShapes, MESSAGE, readDesign } from "@tautline/document";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { Connection } from "./connection.ts";
import { askForEnding, endingOfCloseCode, setbackOfCloseCode } from "./ending.ts";
import { type ServerProcess, startServerProcess } from "./testing/server-process.ts";

const PATIENTLY = { timeout: 60_000, interval: 10 };

let server: ServerProcess;

beforeAll(async () => {
  vi.stubGlobal("WebSocket", WebSocket);
  server = await startServerProcess();
});
afterEach(async () => {
  await server.mend("network");
  await server.mend("database");
});
afterAll(() => server.stop());

async function createProject() {
  let cookie = "";
  const call = async (method: string, path: string, body?: object) => {
    const response = await fetch(`${server.directOrigin}/api/projects${path}`, {
      method,
      headers: { cookie, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    expect(response.ok).toBe(true);
    cookie ||= response.headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; ");
    return response.status === 204 ? undefined : response.json();
  };
  const { id } = await call("POST", "", { name: "Bridge" });
  return {
    rename: (name: string) => call("PATCH", `/${id}`, { name }),
    delete: () => call("DELETE", `/${id}`),
    storedNames: async () => (await call("GET", `/${id}/design`)).shapes.map((shape) => shape.name),
    async join(role: string, origin = server.origin) {
      const link = await call("POST", `/${id}/links`, { role });
      const connection = new Connection({ origin, projectId: id, token: link.token });
      onTestFinished(() => connection.destroy());
      expect(connection.state).toMatchObject({ loaded: false, role: undefined });
      await reach(connection, { loaded: true });
      return { connection, revoke: () => call("DELETE", `/${id}/links/${link.id}`) };
    },
  };
}

/** Resolves at the very change that makes the state match. */
function reach(connection: Connection, wanted: object) {
  return new Promise<void>((resolve) => {
    const check = () =>
      Object.entries(wanted).every(([key, value]) => connection.state[key] === value) && resolve();
    connection.subscribe(check);
    check();
  });
}

function draw({ doc }: Connection, name: string) {
  return addShape(doc, {
    name,
    curves: [
      {
        kind: "ah-bezier",
        points: [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
      },
    ],
  });
}

test("an edit, and a deletion, is saving until it is committed", async () => {
  const project = await createProject();
  const { connection } = await project.join("editor");
  const states = [connection.state];
  connection.subscribe(() => states.push(connection.state));
  const id = draw(connection, "Arch");
  await reach(connection, { save: "saved" });
  expect(await project.storedNames()).toEqual(["Arch"]);
  deleteShapes(connection.doc, [id]);
  await reach(connection, { save: "saved" });
  expect(await project.storedNames()).toEqual([]);
  expect(states).toEqual(
    ["saved", "saving", "saved", "saving", "saved"].map((save) => ({ loaded: true, role: "editor", save })),
  );
});

test("edits made offline are not called saved on return until the database has them", async () => {
  const project = await createProject();
  const { connection } = await project.join("editor");
  const id = draw(connection, "Doomed");
  await reach(connection, { save: "saved" });
  await server.cut("network");
  await reach(connection, { save: "offline" });
  deleteShapes(connection.doc, [id]);
  draw(connection, "Offline");
  expect(connection.state).toEqual({ loaded: true, role: "editor", save: "offline" });
  await server.mend("network");
  await reach(connection, { save: "saving" });
  await reach(connection, { save: "saved" });
  expect(await project.storedNames()).toEqual(["Offline"]);
});

test("a deletion that the database refuses is not saved until it is back", async () => {
  const project = await createProject();
  const { connection } = await project.join("editor");
  const id = draw(connection, "Doomed");
  await reach(connection, { save: "saved" });
  await server.cut("database");
  deleteShapes(connection.doc, [id]);
  await reach(connection, { save: "not-saved" });
  await server.mend("database");
  await reach(connection, { save: "saved" });
  expect(await project.storedNames()).toEqual([]);
});

test("a viewer follows the design, and its own edits are not saved", async () => {
  const project = await createProject();
  const [editor, { connection }] = [await project.join("editor"), await project.join("viewer")];
  draw(editor.connection, "Arch");
  await vi.waitFor(() => expect(readDesign(connection.doc).shapes).toHaveLength(1), PATIENTLY);
  expect(connection.state).toEqual({ loaded: true, role: "viewer", save: "saved" });
  draw(connection, "Graffiti");
  expect(connection.state).toMatchObject({ save: "not-saved", ended: "view-only" });
});

test.each([
  ["access-ended", "online"],
  ["access-ended", "offline"],
  ["project-gone", "online"],
  ["project-gone", "offline"],
])("%s while %s is told from a lost network, and local work is kept", async (ended, when) => {
  const project = await createProject();
  const { connection, revoke } = await project.join("editor");
  if (when === "offline") await server.cut("network");
  await (ended === "access-ended" ? revoke() : project.delete());
  await server.mend("network");
  await reach(connection, { ended });
  draw(connection, "Arch");
  expect(connection.state).toEqual({ loaded: true, role: "editor", save: "not-saved", ended });
  expect(readDesign(connection.doc).shapes).toHaveLength(1);
});

test("a proxy's own refusal ends nothing", async () => {
  const proxy = createServer((_request, response) => response.writeHead(404).end('{"error":"No backend"}'));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  expect(
    await askForEnding({ origin: `http://127.0.0.1:${proxy.address().port}`, projectId: "p" }),
  ).toBeUndefined();
});

test("changes are announced, and all kinds after a gap in which some may have been missed", async () => {
  const project = await createProject();
  const { connection } = await project.join("editor");
  const changes: string[] = [];
  connection.onChanged((what) => changes.push(what));
  await project.rename("Hull");
  await vi.waitFor(() => expect(changes).toContain("project"), PATIENTLY);
  await server.cut("network");
  await reach(connection, { save: "offline" });
  changes.length = 0;
  await server.mend("network");
  await reach(connection, { save: "saved" });
  expect(changes).toEqual(["project", "versions", "links", "members", "comments"]);
});

test("those who return see the others' unmoved cursors at once", async () => {
  const project = await createProject();
  const { connection: a } = await project.join("editor", server.directOrigin);
  const { connection: b } = await project.join("viewer");
  const seen = () => b.awareness.getStates().get(a.awareness.clientID);
  // Without the renewal every 15 seconds, which would bring the cursor back in the end.
  clearInterval(a.awareness._checkInterval);
  a.awareness.setLocalState({ cursor: [1, 2] });
  await vi.waitFor(() => expect(seen()).toEqual({ cursor: [1, 2] }), PATIENTLY);
  await server.cut("network");
  await reach(b, { save: "offline" });
  expect(seen()).toBeUndefined();
  await server.mend("network");
  await vi.waitFor(() => expect(seen()).toEqual({ cursor: [1, 2] }), PATIENTLY);
});

test("the presence of others is not sent back", async () => {
  const project = await createProject();
  const [{ connection: a }, { connection: b }] = [await project.join("editor"), await project.join("viewer")];
  for (const { awareness } of [a, b]) clearInterval(awareness._checkInterval);
  const send = vi.spyOn(WebSocket.prototype, "send");
  onTestFinished(() => send.mockRestore());
  a.awareness.setLocalState({ cursor: [1, 2] });
  const seen = () => b.awareness.getStates().get(a.awareness.clientID);
  await vi.waitFor(() => expect(seen()).toEqual({ cursor: [1, 2] }), PATIENTLY);
  expect(send.mock.calls.filter(([frame]) => frame[0] === MESSAGE.awareness)).toHaveLength(1);
});

test("every close code has a reason of its own, and is final only if the protocol says so", () => {
  const codes = Object.values(CLOSE);
  const reasons = codes.map((code) => (code < 4500 ? endingOfCloseCode(code) : setbackOfCloseCode(code)));
  expect(new Set(reasons.filter(Boolean)).size).toBe(codes.length);
  expect(codes.filter(endingOfCloseCode)).toEqual(codes.filter((code) => code < 4500));
});
