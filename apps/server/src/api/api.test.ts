import { cable, designOf } from "@tautline/store/testing/designs";
import { adding } from "@tautline/store/testing/store";
import { expect, test } from "vitest";
import { serveApi } from "./testing/serve.ts";

/** Stands for a room that holds edits back, which a real one does only for milliseconds. */
let commitLiveEdits = async (_projectId) => {};
const api = await serveApi({ rooms: { flush: (projectId) => commitLiveEdits(projectId) } });

test("a visitor becomes a guest once, and sees their own projects only", async () => {
  await api.project();
  const visitor = api.caller();
  expect((await visitor("GET /api/me")).body.user).toBeNull();
  expect((await visitor("GET /api/projects")).body).toEqual({ projects: [] });

  const { id } = (await visitor("POST /api/projects", { name: "Bridge" })).body;
  const { user } = (await visitor("GET /api/me")).body;
  expect(user).toEqual({
    id: expect.any(String),
    name: expect.stringMatching(/^Guest \w+$/),
    color: expect.stringMatching(/^#[\da-f]{6}$/),
    isGuest: true,
  });
  expect((await visitor("POST /api/me/guest")).body).toEqual({ user });
  expect((await visitor(`GET /api/projects/${id}/design`)).body).toEqual(designOf());

  const name = `桥 🌉 <b>"'); --`;
  await visitor(`PATCH /api/projects/${id}`, { name: ` ${name} ` });
  const { body, headers } = await visitor("GET /api/projects");
  expect(body.projects).toMatchObject([
    { id, name, role: "owner", updatedAt: expect.stringMatching(/^\d{4}-.*Z$/) },
  ]);
  expect(headers.get("Cache-Control")).toBe("no-store");

  await visitor(`DELETE /api/projects/${id}`);
  expect((await visitor("GET /api/projects")).body.projects).toEqual([]);
});

test("numbers come back identical from a project, a version and a restore", async () => {
  const sags = [0.1 + 0.2, Math.PI, 1 / 3, 5e-324, 1e-7, 123456789.12345679, 2 ** 31 + 1];
  const design = designOf(...sags.map((sag, index) => cable(`s${index}`, sag)));
  const { owner, path, versionId } = await api.project(design);
  expect((await owner(`GET ${path}/design`)).body).toEqual(design);
  expect((await owner(`GET ${path}/versions/${versionId}`)).body.design).toEqual(design);

  const seen = designOf(...sags.map((sag, index) => cable(`s${index}`, -sag)));
  const { id } = (await owner(`POST ${path}/versions`, { name: "As seen", design: seen })).body;
  expect((await owner(`GET ${path}/design`)).body).toEqual(design);
  await owner(`POST ${path}/versions/${id}/restore`);
  expect((await owner(`GET ${path}/design`)).body).toEqual(seen);
});

test("a link can be copied again, names its holder as author, and ends when revoked", async () => {
  const { owner, path, id } = await api.project();
  const { token, ...link } = (await owner(`POST ${path}/links`, { role: "editor" })).body;
  expect(token).toMatch(/^[\da-f]{48}$/);
  expect(link.url).toBe(`${api.origin}/s/${token}`);
  expect((await owner(`GET ${path}/links`)).body.links).toContainEqual(link);

  const teammate = api.caller(token);
  expect((await teammate("GET /api/link")).body).toEqual({ projectId: id, role: "editor" });
  await teammate(`POST ${path}/versions`, { name: "Unsigned" });
  const { name, color } = (await teammate("POST /api/me/guest")).body.user;
  await teammate(`POST ${path}/versions`, { name: "Signed" });
  expect((await owner(`GET ${path}/versions`)).body.versions).toMatchObject([
    { name: "Signed", author: { name, color }, automatic: false },
    { name: "Unsigned", author: null },
    { name: "First" },
  ]);

  await owner(`DELETE ${path}/links/${link.id}`);
  expect((await teammate("GET /api/link")).status).toBe(401);
  expect((await owner("GET /api/link")).status).toBe(401);
});

test("a version and a restore wait for live edits, and are refused if those cannot be saved", async () => {
  const { owner, path, versionId } = await api.project();
  const shapesOf = async (id) => (await owner(`GET ${path}/versions/${id}`)).body.design.shapes;
  const holdBack = (shape) => {
    commitLiveEdits = (projectId) => api.store.log.append([{ projectId, update: adding(shape) }]);
  };

  holdBack(cable("a"));
  expect(await shapesOf((await owner(`POST ${path}/versions`, { name: "Live" })).body.id)).toEqual([
    cable("a"),
  ]);
  holdBack(cable("b"));
  const { replaced } = (await owner(`POST ${path}/versions/${versionId}/restore`)).body;
  expect(await shapesOf(replaced.id)).toHaveLength(2);

  commitLiveEdits = () => Promise.reject(new Error("The disk is full."));
  expect((await owner(`POST ${path}/versions`, { name: "Stale" })).status).toBe(503);
  expect((await owner(`POST ${path}/versions/${replaced.id}/restore`)).status).toBe(503);
  expect((await owner(`GET ${path}/versions`)).body.versions).toHaveLength(3);
  commitLiveEdits = async () => {};
});
