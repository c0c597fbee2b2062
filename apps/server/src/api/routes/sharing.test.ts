import { afterEach, expect, test, vi } from "vitest";
import { type Answer, serveApi } from "../testing/serve.ts";

const api = await serveApi();
afterEach(() => void vi.useRealTimers());

const refusal = ({ status, body }: Answer) => `${status} ${body?.error?.message}`;
const inADay = () => new Date(Date.now() + 86_400_000).toISOString();

/** A guest who has opened these links. */
async function visitor(...tokens: string[]) {
  const call = api.caller();
  const { user } = (await call("POST /api/me/guest")).body;
  const visit = (token: string) =>
    call("POST /api/link/visit", undefined, { Authorization: `Bearer ${token}` });
  for (const token of tokens) await visit(token);
  return { call, visit, ...user };
}

test("a link expires, is listed as expired, and can be renewed and given another role", async () => {
  const { owner, path } = await api.project();
  for (const expiresAt of [
    "2001-01-01T00:00:00Z",
    "tomorrow",
    "2999-01-01T00:00",
    "9999-12-31T23:59:59-12:00",
    5,
  ]) {
    expect(refusal(await owner(`POST ${path}/links`, { role: "editor", expiresAt }))).toMatch(/^400 .*expir/);
  }
  const expiresAt = inADay();
  const link = (await owner(`POST ${path}/links`, { role: "editor", expiresAt })).body;
  expect(link).toMatchObject({ expiresAt, expired: false, version: null });
  const holder = api.caller(link.token);
  await visitor(link.token);

  vi.useFakeTimers({ toFake: ["Date"], now: new Date(expiresAt) });
  expect(refusal(await holder(`GET ${path}`))).toBe("401 This link has expired.");
  expect((await owner(`GET ${path}/links`)).body.links.map(({ expired }) => expired)).toEqual([false, true]);
  expect((await owner(`GET ${path}/visitors`)).body).toEqual({ visitors: [], total: 0 });

  const change = (body: object) => owner(`PATCH ${path}/links/${link.id}`, body);
  expect((await change({ role: "commenter" })).body).toMatchObject({ expiresAt, expired: true });
  expect((await change({ expiresAt })).status).toBe(400);
  expect((await change({ expiresAt: "2999-01-01T02:00:00+02:00" })).body.expiresAt).toBe(
    "2999-01-01T00:00:00.000Z",
  );
  expect((await change({ expiresAt: null })).body).toMatchObject({ expiresAt: null, url: link.url });
  expect((await holder(`GET ${path}`)).body.role).toBe("commenter");
});

test("a link to a version is a viewer's, is of this project, and reveals no more", async () => {
  const [{ owner, path, versionId }, other] = [await api.project(), await api.project()];
  const create = (body: object) => owner(`POST ${path}/links`, { role: "viewer", ...body });
  expect((await create({ versionId, role: "editor" })).status).toBe(400);
  for (const id of [other.versionId, "", "\0"]) expect((await create({ versionId: id })).status).toBe(404);
  expect((await owner(`PATCH ${path}/links/${other.linkId}`, { role: "editor" })).status).toBe(404);

  const { id, token, version } = (await create({ versionId })).body;
  expect(version).toEqual({ id: versionId, name: "First" });
  expect((await owner(`PATCH ${path}/links/${id}`, { role: "commenter" })).status).toBe(400);
  expect((await api.caller(token)("GET /api/link")).body).toEqual({
    role: "viewer",
    version: { name: "First" },
  });
  const reader = await visitor(token);
  expect((await reader.call("GET /api/projects")).body.projects).toEqual([]);
  expect((await owner(`POST ${path}/visitors/${reader.id}/admit`, { role: "viewer" })).status).toBe(404);
});

test("the limit on links holds for requests that come together", async () => {
  const { owner, path, id } = await api.project();
  for (let count = 1; count < 198; count++) await api.store.links.create(id, "viewer");
  const answers = await Promise.all(
    Array.from({ length: 6 }, () => owner(`POST ${path}/links`, { role: "viewer" })),
  );
  expect(answers.filter(({ status }) => status !== 201).map(refusal)).toEqual(
    Array(4).fill("409 A project can have 200 links. Revoke one first."),
  );
});

test("the owner adds an account by email, changes its role and removes it", async () => {
  const [{ owner, path }, other] = [await api.project(), await api.project()];
  const ann = api.caller();
  const account = { email: "Ann.Lee@Example.com", password: "a long password", name: "安 🌉" };
  const { id } = (await ann("POST /api/me/sign-up", account)).body.user;
  const add = (email: string, role = "editor") => owner(`POST ${path}/members`, { email, role });
  expect(refusal(await add("ann_lee@example.com"))).toMatch(/^404 No account has the email/);
  expect(refusal(await add("ann"))).toMatch(/^400 .*email address/);
  expect((await add(account.email, "owner")).status).toBe(400);
  expect((await add(" ANN.LEE@example.COM ")).status).toBe(201);
  expect(refusal(await add(account.email))).toBe("409 安 🌉 is a member already.");

  const { members } = (await owner(`GET ${path}/members`)).body;
  expect(members).toMatchObject([
    { role: "owner", email: null },
    { id, role: "editor", name: "安 🌉", email: "ann.lee@example.com" },
  ]);
  for (const list of ["members", "visitors", "links"])
    expect((await ann(`GET ${path}/${list}`)).status).toBe(403);
  expect((await owner(`DELETE ${path}/members/${members[0].id}`)).status).toBe(409);
  expect((await other.owner(`PATCH ${other.path}/members/${id}`, { role: "viewer" })).status).toBe(404);

  await owner(`PATCH ${path}/members/${id}`, { role: "commenter" });
  expect((await ann(`GET ${path}`)).body.role).toBe("commenter");
  await owner(`DELETE ${path}/members/${id}`);
  expect((await ann(`GET ${path}`)).status).toBe(403);
});

test("a visitor is seen by the owner, made a member, and leaves", async () => {
  const [{ owner, path, id }, other] = [await api.project(), await api.project()];
  const [viewer, editor] = [
    await api.store.links.create(id, "viewer"),
    await api.store.links.create(id, "editor"),
  ];
  const guest = await visitor(viewer.token, editor.token, viewer.token);
  const visitors = async () => (await owner(`GET ${path}/visitors`)).body.visitors;
  const asViewer = { Authorization: `Bearer ${viewer.token}` };
  expect((await owner("POST /api/link/visit", undefined, asViewer)).body).toEqual({ ownRole: "owner" });
  expect(await visitors()).toEqual([
    { id: guest.id, name: guest.name, color: guest.color, email: null, role: "editor" },
  ]);
  expect((await guest.call(`GET ${path}`)).status).toBe(403);

  const grant = { role: "commenter" };
  expect((await other.owner(`POST ${other.path}/visitors/${guest.id}/admit`, grant)).status).toBe(404);
  expect((await owner(`POST ${path}/visitors/${guest.id}/admit`, grant)).status).toBe(201);
  expect(await visitors()).toEqual([]);
  expect((await guest.visit(viewer.token)).body).toEqual({ ownRole: "commenter" });

  expect((await guest.call(`DELETE /api/me/shared/${id}`)).status).toBe(204);
  expect((await guest.call(`GET ${path}`)).status).toBe(403);
  expect(await visitors()).toEqual([]);
  expect((await guest.call(`DELETE /api/me/shared/${id}`)).status).toBe(404);

  await guest.visit(viewer.token);
  expect(await visitors()).toMatchObject([{ role: "viewer" }]);
  expect((await guest.call(`DELETE /api/me/shared/${id}`)).status).toBe(204);
  expect(await visitors()).toEqual([]);
});
