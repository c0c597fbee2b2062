import { expect, test, vi } from "vitest";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { designOf, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

test("a refusal is an HTTP error that says why, and loads no room", async () => {
  const { createProject, store } = await startTestRooms();
  const [project, other] = [await createProject(), await createProject()];
  const read = vi.spyOn(store.log, "read");
  const refusals = [
    [{ token: undefined }, {}, 401, "unauthenticated"],
    [{ token: "wrong" }, {}, 401, "unauthenticated"],
    [{ token: "" }, { cookie: project.ownerCookie }, 401, "unauthenticated"],
    [{ token: other.token }, {}, 403, "forbidden"],
    [{ token: undefined }, { cookie: other.ownerCookie }, 403, "forbidden"],
    [{ projectId: "missing" }, {}, 404, "not_found"],
    [{ projectId: "%00/%zz" }, {}, 404, "not_found"],
  ] as const;
  for (const [change, headers, status, code] of refusals) {
    const body = { error: { code, message: expect.any(String) } };
    expect(await tryToJoin({ ...project, ...change }, headers)).toEqual({ status, body });
  }
  expect(read).not.toHaveBeenCalled();
});

test("a cookie counts only from our own origin, and a token from anywhere", async () => {
  const { createProject, origin } = await startTestRooms();
  const project = await createProject();
  const status = async (token: string | undefined, headers: object) =>
    (await tryToJoin({ ...project, token }, { cookie: project.ownerCookie, ...headers })).status;
  expect(await status(undefined, {})).toBe(101);
  expect(await status(undefined, { origin })).toBe(101);
  for (const foreign of ["https://elsewhere.example", "http://127.0.0.1", "null"]) {
    expect(await status(undefined, { origin: foreign })).toBe(403);
    expect(await status(project.token, { origin: foreign })).toBe(101);
  }
});

test("the public URL, when set, is the only own origin", async () => {
  const { createProject, origin } = await startTestRooms({ publicUrl: "https://tautline.example/" });
  const { projectId, ownerCookie: cookie } = await createProject();
  const from = async (site: string) =>
    (await tryToJoin({ origin, projectId }, { cookie, origin: site })).status;
  expect(await from("https://tautline.example")).toBe(101);
  expect(await from(origin)).toBe(403);
});

test("hello is answered with the role, and a token outranks the cookie", async () => {
  const { createProject } = await startTestRooms();
  const project = await createProject();
  const { token } = await project.share("viewer");
  const cookie = project.ownerCookie;
  for (const [headers, role] of [
    [{ cookie }, "owner"],
    [{ cookie, authorization: `Bearer ${token}` }, "viewer"],
  ] as const) {
    const client = await RawClient.join({ ...project, token: undefined }, { headers });
    await client.hello();
    expect(client.controls).toEqual([{ type: "access", role }]);
  }
});

test("people who arrive during a slow load share it, and their first sync is complete", async () => {
  const { createProject, store } = await startTestRooms();
  const project = await createProject(designOf("Arch"));
  const load = holdNextCall(store.log, "read", "before-running");
  const authorize = vi.spyOn(store, "authorize");
  const firstSyncs = Array.from({ length: 5 }, async () => namesIn((await joinAsStockClient(project)).doc));
  await until(() => expect(authorize).toHaveResolvedTimes(5));
  load.release();
  expect(await Promise.all(firstSyncs)).toEqual(Array(5).fill(["Arch"]));
  expect(store.log.read).toHaveBeenCalledTimes(1);
});

test("a load that fails gets 503, and the next arrival loads afresh", async () => {
  const { createProject, store, database } = await startTestRooms();
  const project = await createProject(designOf("Arch"));
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const load = holdNextCall(store.log, "read", "before-running");
  const attempt = tryToJoin(project);
  await load.reached;
  database.stop();
  load.release();
  expect(await attempt).toMatchObject({ status: 503, body: { error: { code: "unavailable" } } });
  expect(logged).toHaveBeenCalledWith(expect.stringContaining("Could not open a room"));
  database.start();
  expect(namesIn((await joinAsStockClient(project)).doc)).toEqual(["Arch"]);
});
