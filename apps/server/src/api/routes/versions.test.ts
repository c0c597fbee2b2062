import { expect, test } from "vitest";
import { designOf } from "../../testing/shapes.ts";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();

test("versions are paged, renamed and filtered, and their lists hold no design", async () => {
  const { owner, path, versionId } = await api.project();
  const { replaced } = (await owner(`POST ${path}/versions/${versionId}/restore`)).body;
  await owner(`POST ${path}/versions`, { name: "橋 🌉", note: " Two\nlines " });
  const list = async (query) => (await owner(`GET ${path}/versions?${query}`)).body;
  const named = async () => (await list("show=named")).versions.map(({ name }) => name);

  const page = await list("limit=2");
  expect(page.versions).toMatchObject([{ name: "橋 🌉", note: "Two\nlines" }, replaced]);
  expect(page.versions[0]).not.toHaveProperty("design");
  expect(await list(`limit=1&cursor=${page.next}`)).toMatchObject({
    versions: [{ id: versionId }],
    next: null,
  });
  expect(await named()).toEqual(["橋 🌉", "First"]);

  const patch = (id, body) => owner(`PATCH ${path}/versions/${id}`, body);
  expect((await patch(versionId, { note: "Slack" })).body).toMatchObject({ name: "First", note: "Slack" });
  for (const body of [{}, { name: " " }, { note: "Would be thinned" }, { name: "A", note: "x".repeat(2001) }])
    expect((await patch(replaced.id, body)).status).toBe(400);
  expect((await patch(replaced.id, { name: "Kept" })).body).toMatchObject({ automatic: false, note: "" });
  expect(await named()).toEqual(["橋 🌉", "Kept", "First"]);
  expect((await patch((await api.project()).versionId, { name: "Foreign" })).status).toBe(404);
  for (const query of ["cursor=x", "limit=0", "limit=201"])
    expect((await owner(`GET ${path}/versions?${query}`)).status).toBe(400);
});

test("one shape is restored, whatever its id, after a version of what it replaces", async () => {
  const design = designOf("Cable", "Deck");
  design.shapes[0].id = "a/b?c %20";
  const { owner, path, id, versionId } = await api.project(design);
  const [cable, deck] = (await api.store.projects.design(id)).shapes;
  const later = { ...design, shapes: [{ ...deck, name: "Wide deck" }] };
  await api.store.versions.restore(
    id,
    (await api.store.versions.create(id, { name: "Later", design: later })).id,
  );
  const restore = (shapeId) =>
    owner(`POST ${path}/versions/${versionId}/shapes/${encodeURIComponent(shapeId)}/restore`);

  const { replaced } = (await restore(cable.id)).body;
  expect(replaced).toMatchObject({ name: "Before restoring “Cable” from “First”", automatic: true });
  expect((await api.store.versions.get(id, replaced.id)).design).toEqual(later);
  expect((await api.store.projects.design(id)).shapes).toEqual([cable, ...later.shapes]);

  expect((await restore("nowhere")).status).toBe(404);
  expect((await api.store.versions.list(id)).versions[0].id).toBe(replaced.id);
});
