import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();

const line = (id, stroke, points) => ({
  id,
  name: id,
  style: { stroke },
  curves: [{ kind: "ah-bezier", points }],
});
const designOf = (...shapes) => ({ format: "tautline", version: 1, units: "mm", shapes });
const LEVEL = designOf(
  line("level-line", "#ff0000", [
    [0, 0],
    [100, 0],
  ]),
);
const UPRIGHT = designOf(
  line("upright-line", "#0000ff", [
    [0, 0],
    [0, 100],
  ]),
);

async function makeLive(project, design) {
  const { id } = await api.store.versions.create(project.id, { name: "Later plan", design });
  expect((await project.owner(`POST ${project.path}/versions/${id}/restore`)).status).toBeLessThan(300);
  return id;
}

/** The PNG's size, and the box of its pixels that are plainly red, and blue. */
function lookAt(png) {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const { pixels } = new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><image href="data:image/png;base64,${png.toString("base64")}" width="${width}" height="${height}"/></svg>`,
    { font: { loadSystemFonts: false } },
  ).render();
  function span(channel) {
    const [columns, rows] = [new Set(), new Set()];
    for (let at = 0; at < width * height; at++) {
      if (pixels[4 * at + channel] - pixels[4 * at + 1] < 100) continue;
      columns.add(at % width);
      rows.add(Math.floor(at / width));
    }
    return columns.size > 600 ? "level" : rows.size > 300 ? "upright" : columns.size;
  }
  return { width, height, red: span(0), blue: span(2) };
}

test("a live link shows the present name and design, and its picture follows them", async () => {
  const project = await api.project(LEVEL);
  const { token } = await api.store.links.create(project.id, "commenter");
  const first = await api.caller(token)("GET /api/link/design");
  expect(first.body).toMatchObject({ name: "Bridge", design: { shapes: [{ id: "level-line" }] } });
  expect(first.body.previewPath).not.toContain(token);
  expect(first.headers.getSetCookie()).toEqual([]);

  const picture = await api.caller()(`GET ${first.body.previewPath}`);
  expect(picture.headers.get("Content-Type")).toBe("image/png");
  expect(lookAt(picture.body)).toEqual({ width: 1200, height: 630, red: "level", blue: 0 });

  await makeLive(project, UPRIGHT);
  expect((await api.caller(token)("GET /api/link/design")).body.design.shapes[0].id).toBe("upright-line");
  const later = await api.caller()(`GET ${first.body.previewPath}`);
  expect(lookAt(later.body)).toMatchObject({ red: 0, blue: "upright" });
});

test("a link to one version reveals nothing else of the project", async () => {
  const project = await api.project(LEVEL);
  const { token, id } = await api.store.links.create(project.id, "viewer", { versionId: project.versionId });
  const laterId = await makeLive(project, UPRIGHT);
  const owner = (await project.owner("GET /api/me")).body;
  const reader = api.caller(token);

  const shown = await reader("GET /api/link/design");
  expect(shown.body).toEqual({
    name: "First",
    savedAt: expect.any(String),
    design: (await api.store.versions.get(project.id, project.versionId)).design,
    previewPath: `/api/previews/${id}`,
  });
  const picture = await reader(`GET ${shown.body.previewPath}`);
  expect(lookAt(picture.body)).toMatchObject({ red: "level", blue: 0 });

  const answers = [shown, picture, await reader("GET /api/link")];
  for (const rest of ["", "/design", "/versions", `/versions/${project.versionId}`, "/links", "/members"]) {
    const answer = await reader(`GET ${project.path}${rest}`);
    expect(answer.status, rest).toBe(403);
    answers.push(answer);
  }
  const told = answers
    .map(
      ({ headers, body }) =>
        JSON.stringify([...headers]) + (Buffer.isBuffer(body) ? body : JSON.stringify(body)),
    )
    .join();
  const { id: ownerId, name: ownerName } = owner.user ?? owner;
  for (const secret of [
    project.id,
    project.versionId,
    laterId,
    "Bridge",
    "Later plan",
    "upright",
    ownerId,
    ownerName,
  ]) {
    expect(secret).toBeTypeOf("string");
    expect(told).not.toContain(secret);
  }
});

test("an automatic version does not pass on the name of another", async () => {
  const project = await api.project(LEVEL);
  await makeLive(project, UPRIGHT);
  const { versions } = (await project.owner(`GET ${project.path}/versions`)).body;
  const automatic = versions.find(({ name }) => name.startsWith("Before restoring “Later plan”"));
  const { token } = await api.store.links.create(project.id, "viewer", { versionId: automatic.id });
  expect((await api.caller(token)("GET /api/link/design")).body.name).toBe("Automatic version");
  expect((await api.caller(token)("GET /api/link")).body.version.name).toBe("Automatic version");
});

test("the design and its cached picture end with revocation, expiry and deletion", async () => {
  const endings = {
    revoked: [401, (project, link) => api.store.links.revoke(project.id, link.id)],
    expired: [
      401,
      (project, link) =>
        api.store.links.change(project.id, link.id, { expiresAt: new Date(Date.now() + 200) }),
    ],
    deleted: [404, (project) => project.owner(`DELETE ${project.path}`)],
  };
  for (const [ending, [status, end]] of Object.entries(endings)) {
    const project = await api.project();
    const link = await api.store.links.create(project.id, "viewer", { versionId: project.versionId });
    const picture = () => api.caller()(`GET /api/previews/${link.id}`);
    expect((await picture()).status, ending).toBe(200);
    await end(project, link);
    await expect.poll(async () => (await api.caller(link.token)("GET /api/link/design")).status).toBe(status);
    expect((await picture()).status, ending).toBe(404);
  }
});

test("a token is no picture's address, and a link's id is no token", async () => {
  const project = await api.project();
  const { id, token } = await api.store.links.create(project.id, "viewer");
  for (const name of [token, project.id, "%00"]) {
    expect((await api.caller()(`GET /api/previews/${name}`)).status).toBe(404);
  }
  expect((await api.caller(id)("GET /api/link/design")).status).toBe(401);
  expect((await project.owner("GET /api/link/design")).status).toBe(401);
});
