import { expect, test } from "vitest";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();
const closed = await serveApi({ people: { guests: false, signUp: true } });

const pin = { place: [1, 2, 3], units: "mm", shape: { id: "cable", curve: 0, share: 0.25 } };

async function discussion() {
  const { owner, path, id } = await api.project();
  const { token } = await api.store.links.create(id, "commenter");
  const [ann, ben] = [api.caller(token), api.caller(token)];
  const { body: thread } = await ann(`POST ${path}/threads`, { pin, text: "Too slack" });
  const at = `${path}/threads/${thread.id}`;
  return { owner, ann, ben, id, path, thread, at, first: `${at}/comments/${thread.comments[0].id}` };
}

test("a link's holder becomes a guest, and the body cannot name the author", async () => {
  const { owner, ann, ben, at, thread } = await discussion();
  const text = '<b>שלום</b>\n\n👩🏽‍🔧 \'; DROP TABLE "Comment"';
  const forged = { text, author: { name: "Owner" }, authorId: (await owner("GET /api/me")).body.user.id };
  expect((await ben(`POST ${at}/comments`, forged)).status).toBe(201);
  const { name, color } = (await ben("GET /api/me")).body.user;
  const { body } = await ann(`GET ${at}`);
  expect(body).toMatchObject({ pin, replies: 1, mine: true });
  expect(body.comments[1]).toMatchObject({ text, author: { name, color }, mine: false });
  expect(body.revision).not.toBe(thread.revision);
  expect((await owner(`GET ${at}`)).body.comments.map(({ mine }) => mine)).toEqual([false, false]);
});

test("without guests, a link's holder is told to sign in", async () => {
  const { user } = await closed.store.sessions.resumeOrStart(new Headers());
  const design = { format: "tautline", version: 1, units: "mm", shapes: [] };
  const { id } = await closed.store.projects.create({ ownerId: user.id, name: "Arch", design });
  const holder = closed.caller((await closed.store.links.create(id, "commenter")).token);
  const { status, body } = await holder(`POST /api/projects/${id}/threads`, { pin, text: "Hello" });
  expect([status, body.error.message]).toEqual([401, expect.stringContaining("Sign in")]);
});

test("a link sent from another site neither borrows the cookie's name nor replaces the cookie", async () => {
  const { ann, at, first } = await discussion();
  const foreign = { "Content-Type": "application/json", Origin: "https://elsewhere.example" };
  for (const request of [`POST ${at}/comments`, `PATCH ${first}`, `PATCH ${at}`, `DELETE ${first}`]) {
    const { status, headers } = await ann(request, { text: "Forged", resolved: true }, foreign);
    expect([request, status, headers.getSetCookie()]).toEqual([request, 403, []]);
  }
});

test("only the author edits and moves, and the author or the owner deletes", async () => {
  const { owner, ann, ben, at, first, path, thread } = await discussion();
  const moved = { place: [5, 5], units: "in" };
  await ben(`POST ${at}/comments`, { text: "Agreed" });
  for (const other of [ben, owner]) {
    expect((await other(`PATCH ${first}`, { text: "Mine" })).status).toBe(403);
    expect((await other(`PATCH ${at}`, { pin: moved })).status).toBe(403);
  }
  expect((await ben(`DELETE ${first}`)).status).toBe(403);
  const before = (await ann(`PATCH ${at}`, { pin: moved })).body;
  expect(before.pin).toEqual(moved);
  const edited = (await ann(`PATCH ${first}`, { text: "😀".repeat(200) })).body;
  expect(edited.excerpt).toBe(`${"😀".repeat(160)}…`);
  expect(edited.comments[0].editedAt).not.toBeNull();
  expect(edited.revision).not.toBe(before.revision);

  await ann(`DELETE ${first}`);
  const { threads } = (await ben(`GET ${path}/threads`)).body;
  expect(threads).toMatchObject([{ id: thread.id, excerpt: "Agreed", replies: 0, mine: true }]);
  await owner(`DELETE ${at}/comments/${edited.comments[1].id}`);
  expect((await ben(`GET ${path}/threads`)).body.threads).toEqual([]);
});

test("the first to resolve is named, and a reply reopens", async () => {
  const { owner, ann, ben, at } = await discussion();
  const { resolved } = (await owner(`PATCH ${at}`, { resolved: true })).body;
  expect(resolved.by).toBe((await owner("GET /api/me")).body.user.name);
  expect((await ann(`PATCH ${at}`, { resolved: true })).body.resolved).toEqual(resolved);
  expect((await ben(`POST ${at}/comments`, { text: "Not yet" })).body.resolved).toBeNull();
});

test("ids from another project or thread are refused", async () => {
  const [{ owner, path, at }, other] = [await discussion(), await discussion()];
  const stray = `${path}/threads/${other.thread.id}`;
  const comment = `comments/${other.thread.comments[0].id}`;
  for (const request of [
    `PATCH ${stray}`,
    `DELETE ${stray}`,
    `POST ${stray}/comments`,
    `DELETE ${stray}/${comment}`,
    `DELETE ${at}/${comment}`,
    `DELETE ${path}/threads/%00`,
  ]) {
    expect([request, (await owner(request, { text: "x", resolved: true })).status]).toEqual([request, 404]);
  }
});

test("bad text and bad pins are refused", async () => {
  const { ann, path } = await discussion();
  for (const body of [
    { pin, text: " \n " },
    { pin, text: "a\0" },
    { pin, text: "a".repeat(5_001) },
    { pin: { ...pin, place: [1] }, text: "a" },
    { pin: { ...pin, units: "ell" }, text: "a" },
    { pin: { ...pin, shape: { ...pin.shape, share: 1.5 } }, text: "a" },
  ]) {
    expect((await ann(`POST ${path}/threads`, body)).status).toBe(400);
  }
  expect((await ann(`POST ${path}/threads`, { pin, text: "語".repeat(5_000) })).status).toBe(201);
});
