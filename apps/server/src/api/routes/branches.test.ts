import { expect, it } from "vitest";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();

const designWith = (alpha, top = 40) => ({
  format: "tautline",
  version: 1,
  units: "mm",
  shapes: [
    {
      id: "cable",
      name: "Cable",
      style: {},
      curves: [
        {
          kind: "ah-bezier",
          alpha,
          points: [
            [0, 0],
            [50, top],
            [100, 0],
          ],
        },
      ],
    },
  ],
});

async function write(owner, path, design) {
  const { id } = (await owner(`POST ${path}/versions`, { name: "Edit", design })).body;
  expect((await owner(`POST ${path}/versions/${id}/restore`)).status).toBe(200);
}

async function branched() {
  const origin = await api.project(designWith(2));
  const { body } = await origin.owner(`POST ${origin.path}/versions/${origin.versionId}/branch`, {
    name: "Taut",
  });
  return { ...origin, branch: `/api/projects/${body.id}` };
}

/** A new guest who has opened a link. */
async function visitor(owner, path, role) {
  const link = (await owner(`POST ${path}/links`, { role })).body;
  const person = api.caller();
  await person("POST /api/me/guest");
  const bearer = { Authorization: `Bearer ${link.token}` };
  expect((await person("POST /api/link/visit", undefined, bearer)).status).toBeLessThan(300);
  return { person, link, bearer };
}

it("merges only with every conflict chosen as previewed, and does not raise a settled one again", async () => {
  const { owner, path, branch } = await branched();
  await write(owner, path, designWith(3));
  await write(owner, branch, designWith(5, 60));
  const { conflicts, revision } = (await owner(`GET ${branch}/merge`)).body;
  expect(conflicts).toMatchObject([{ id: "alpha:cable", ours: "alpha 2 → 3" }]);
  const choices = { "alpha:cable": "ours" };

  await write(owner, path, designWith(4));
  const state = async () =>
    Promise.all(
      [`${path}/design`, `${path}/versions`, `${branch}/origin`, `${branch}/merge`].map(
        async (url) => (await owner(`GET ${url}`)).body,
      ),
    );
  const before = await state();
  const fresh = before[3].revision;
  for (const body of [{}, { choices }, { choices, revision }, { revision: fresh }]) {
    expect((await owner(`POST ${branch}/merge`, body)).status).toBe(409);
  }
  expect(await state()).toEqual(before);

  const { replaced } = (await owner(`POST ${branch}/merge`, { choices, revision: fresh })).body;
  expect((await owner(`GET ${path}/design`)).body).toEqual(designWith(4, 60));
  expect((await owner(`GET ${path}/versions/${replaced.id}`)).body).toMatchObject({
    name: "Before merging “Taut”",
    design: designWith(4),
  });

  await write(owner, branch, designWith(5, 70));
  expect((await owner(`POST ${branch}/merge`, {})).status).toBe(200);
  expect((await owner(`GET ${path}/design`)).body).toEqual(designWith(4, 70));
});

it.each([
  ["editor", 200],
  ["viewer", 403],
])("judges a visited %s link afresh at each preview and merge", async (role, status) => {
  const { owner, path, id, versionId } = await api.project(designWith(2));
  const { person, link, bearer } = await visitor(owner, path, role);
  const create = `POST ${path}/versions/${versionId}/branch`;
  expect((await api.caller(link.token)(create, { name: "Mine" })).status).toBe(401);
  const made = await person(create, { name: "Mine" }, { ...bearer, "Content-Type": "application/json" });
  const branch = `/api/projects/${made.body.id}`;

  expect((await person(`GET ${branch}/origin`)).body.origin).toMatchObject({
    name: "Bridge",
    path: `/s/${link.token}`,
    mayMerge: role === "editor",
  });
  expect((await person(`GET ${path}/branches`, undefined, bearer)).body.branches).toMatchObject([
    { name: "Mine" },
  ]);
  expect((await owner(`GET ${path}/branches`)).body.branches).toEqual([]);
  expect((await owner(`POST ${branch}/merge`, {})).status).toBe(403);
  expect((await person(`GET ${branch}/merge`)).status).toBe(200);
  expect((await person(`POST ${branch}/merge`, {})).status).toBe(status);

  await owner(`DELETE ${path}/links/${link.id}`);
  await owner(`PATCH ${path}`, { name: "Secret" });
  for (const answer of [await person(`GET ${branch}/merge`), await person(`POST ${branch}/merge`, {})]) {
    expect(answer.status).toBe(403);
    expect(answer.body.error.message).toContain("“Bridge”");
  }
  const { body } = await person(`GET ${branch}/origin`);
  expect(body.origin).toMatchObject({ name: "Bridge", path: null, mayMerge: false });
  expect(JSON.stringify(body)).not.toContain(id);
});

it("gives a branch's editor no way into its origin", async () => {
  const { owner, branch } = await branched();
  const { person, bearer } = await visitor(owner, branch, "editor");
  expect((await person(`GET ${branch}/merge`, undefined, bearer)).status).toBe(403);
});

it("refuses another project's version, a project that is no branch, and a deleted origin", async () => {
  const { owner, path, branch, versionId } = await branched();
  expect((await owner(`POST ${branch}/versions/${versionId}/branch`, { name: "No" })).status).toBe(404);
  expect((await owner(`GET ${path}/merge`)).body.error.message).toContain("not a branch");
  await owner(`DELETE ${path}`);
  expect((await owner(`POST ${branch}/merge`, {})).body.error.message).toBe(
    "“Bridge” was deleted, so there is nothing to merge into.",
  );
  expect((await owner(`GET ${branch}/origin`)).body.origin).toMatchObject({ deleted: true, path: null });
});
