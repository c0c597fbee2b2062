import { emptyDesign } from "@tautline/document";
import { expect, test } from "vitest";
import { type Caller, serveApi } from "../testing/serve.ts";

const api = await serveApi();

const arches = (count: number) => ({
  ...emptyDesign(),
  shapes: Array.from({ length: count }, (_, x) => ({
    curves: [
      { kind: "ah-bezier" as const, points: [0, 1, 2].map((at): [number, number] => [x + at, at % 2]) },
    ],
  })),
});

async function ownerOf(...names: string[]) {
  const owner = api.caller();
  for (const name of names) await owner("POST /api/projects", { name });
  return owner;
}

const list = async (caller: Caller, query = {}) =>
  (await caller(`GET /api/projects?${new URLSearchParams(query)}`)).body;
const names = async (caller: Caller, query = {}) =>
  (await list(caller, query)).projects.map(({ name }: { name: string }) => name);

test("search ignores case and accents in any script, and has no wildcards", async () => {
  const owner = await ownerOf("Мост", "ΟΔΟΣ", "Große Brücke", "100% a_b", "100 axb", "桥 🌉");
  const found = {
    мОС: "Мост",
    οδος: "ΟΔΟΣ",
    "brucke GROSS": "Große Brücke",
    "%": "100% a_b",
    a_b: "100% a_b",
    "🌉": "桥 🌉",
  };
  for (const [search, name] of Object.entries(found)) expect(await names(owner, { search })).toEqual([name]);
});

test("pages neither skip nor repeat while projects come and go", async () => {
  const owner = await ownerOf("hull 10", "Écrou", "Hull 2", "arch", "arch", "Zebra");
  expect(await names(owner, { sort: "created", limit: 2 })).toEqual(["Zebra", "arch"]);
  const first = await list(owner, { sort: "name", limit: 1 });
  await owner(`DELETE /api/projects/${first.projects[0].id}`);
  await owner("POST /api/projects", { name: "Aardvark" });
  const rest = { sort: "name", after: first.next, limit: 5 };
  expect(await names(owner, rest)).toEqual(["arch", "Écrou", "Hull 2", "hull 10", "Zebra"]);
  expect((await list(owner, rest)).next).toBeUndefined();
  for (const query of ["after=x", `after=${first.next}`, "limit=0", "sort=size", "search=%00"]) {
    expect((await owner(`GET /api/projects?${query}`)).status).toBe(400);
  }
});

test("a visited link lists its project once, at the best role, for as long as it works", async () => {
  const { owner, path, id, versionId } = await api.project();
  const visitor = await ownerOf("Mine");
  const visit = async (options: object) => {
    const link = (await owner(`POST ${path}/links`, options)).body;
    await visitor("POST /api/link/visit", undefined, { Authorization: `Bearer ${link.token}` });
    return link;
  };
  const shared = async () => (await list(visitor, { filter: "shared" })).projects;
  await visit({ role: "viewer", versionId });
  expect(await shared()).toEqual([]);
  const [editing, viewing] = [await visit({ role: "editor" }), await visit({ role: "viewer" })];
  const ownerName = (await owner("GET /api/me")).body.user.name;
  expect(await shared()).toMatchObject([{ id, role: "editor", token: editing.token, ownerName }]);
  expect(await names(visitor, { filter: "mine" })).toEqual(["Mine"]);
  await owner(`DELETE ${path}/links/${editing.id}`);
  expect(await shared()).toMatchObject([{ role: "viewer", token: viewing.token }]);
  await owner(`DELETE ${path}`);
  expect([await names(visitor), await names(visitor, { filter: "bin" })]).toEqual([["Mine"], []]);
});

test("a project is deleted for ever only from the bin, and comes back whole before that", async () => {
  const { owner, path } = await api.project(arches(1));
  const { body: design } = await owner(`GET ${path}/design`);
  expect((await owner(`DELETE ${path}/for-ever`)).status).toBe(409);
  await owner(`DELETE ${path}`);
  expect([await names(owner), await names(owner, { filter: "bin" })]).toEqual([[], ["Bridge"]]);
  expect((await owner(`GET ${path}/bin-thumbnail`)).status).toBe(200);
  await owner(`POST ${path}/restore`);
  expect((await owner(`GET ${path}/design`)).body).toEqual(design);
  await owner(`DELETE ${path}`);
  expect((await owner(`DELETE ${path}/for-ever`)).status).toBe(204);
  expect((await owner(`POST ${path}/restore`)).status).toBe(404);
});

test.each([1, 300])("a viewer duplicates %d shapes as their own, without the links", async (count) => {
  const { owner, path } = await api.project(arches(count));
  await owner(`PATCH ${path}`, { name: "🌉".repeat(100) });
  const viewer = api.caller((await owner(`POST ${path}/links`, { role: "viewer" })).body.token);
  const { body: copy } = await viewer(`POST ${path}/duplicate`);
  expect(copy.name).toBe(`${"🌉".repeat(96)} (copy)`);
  expect((await list(viewer)).projects).toMatchObject([copy]);
  const { body: design } = await viewer(`GET /api/projects/${copy.id}/design`, undefined, {
    Authorization: "",
  });
  expect(design.shapes).toHaveLength(count);
  expect(design).toEqual((await owner(`GET ${path}/design`)).body);
});

test("a personal token lists and creates as its owner", async () => {
  const owner = await ownerOf("By hand");
  await owner("POST /api/me/sign-up", { email: "lists@example.com", password: "a long enough password" });
  const script = api.caller((await owner("POST /api/me/tokens", { name: "Script" })).body.token);
  await script("POST /api/projects", { name: "By script" });
  expect(await names(script)).toEqual(["By script", "By hand"]);
  expect((await api.caller("tlp_wrong")("POST /api/projects", { name: "No" })).status).toBe(401);
});

test("a thumbnail is kept until the design changes", async () => {
  const { owner, path, id } = await api.project();
  const first = await owner(`GET ${path}/thumbnail`);
  expect(first.headers.get("Content-Type")).toBe("image/svg+xml");
  expect(first.headers.get("Cache-Control")).toBe("private, no-cache");
  expect(first.headers.get("Content-Security-Policy")).toContain("default-src 'none'");
  expect(String(first.body)).not.toContain("<path");
  expect((await api.store.thumbnails.find(id)).svg).toBe(String(first.body));
  const again = () =>
    owner(`GET ${path}/thumbnail`, undefined, { "If-None-Match": first.headers.get("ETag") ?? "" });
  expect((await again()).status).toBe(304);
  const version = (await owner(`POST ${path}/versions`, { name: "Arch", design: arches(1) })).body;
  await owner(`POST ${path}/versions/${version.id}/restore`);
  expect(String((await again()).body)).toContain("<path");
});
