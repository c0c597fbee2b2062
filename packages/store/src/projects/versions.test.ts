import { expect, test } from "vitest";
import { cable, designOf } from "../testing/designs.ts";
import { adding, createProject, openTestStores } from "../testing/store.ts";

const { store, second } = await openTestStores();

test("a restore keeps what it replaces, is one edit, and lets offline work merge", async () => {
  const live = designOf(cable("a", 5), cable("b"));
  const saved = designOf(cable("a", 1));
  const projectId = await createProject(store, live);
  const version = await store.versions.create(projectId, { name: "Taut", design: saved });
  const { last } = await store.log.read(projectId);

  const replaced = await store.versions.restore(projectId, version.id);
  expect(await store.projects.design(projectId)).toEqual(saved);
  expect((await store.log.read(projectId, last)).updates).toHaveLength(1);
  expect(await store.versions.list(projectId)).toEqual({ versions: [replaced, version] });
  expect(await store.versions.get(projectId, replaced.id)).toMatchObject({
    name: "Before restoring “Taut”",
    automatic: true,
    design: live,
  });

  await store.log.append([{ projectId, update: adding(cable("offline")) }]);
  const { shapes } = await store.projects.design(projectId);
  expect(shapes.map((shape) => shape.id).sort()).toEqual(["a", "offline"]);
});

test("restores at once on two servers take turns, and never blend", async () => {
  const projectId = await createProject(store, designOf(cable("first")));
  const designs = ["a", "b", "c", "d", "e", "f"].map((id) => designOf(cable(id)));
  const versions = await Promise.all(
    designs.map((design) => store.versions.create(projectId, { name: "V", design })),
  );

  const replaced = await Promise.all(
    versions.map(({ id }, index) => (index % 2 ? store : second).versions.restore(projectId, id)),
  );

  // Each design was live exactly once: the next restore kept it, or it is live now.
  const kept = await Promise.all(
    replaced.map(async ({ id }) => (await store.versions.get(projectId, id)).design),
  );
  const seen = [...kept, await store.projects.design(projectId)].map(({ shapes }) =>
    shapes.map(({ id }) => id).join(),
  );
  expect(seen.sort()).toEqual(["a", "b", "c", "d", "e", "f", "first"]);
});

test("a version of shapes without ids gets them once", async () => {
  const projectId = await createProject(store);
  const design = { ...designOf(), shapes: [{ curves: cable("a").curves }] };
  const { id } = await store.versions.create(projectId, { name: "Bare", design });
  await store.versions.restore(projectId, id);
  expect(await store.projects.design(projectId)).toEqual((await store.versions.get(projectId, id)).design);
});
