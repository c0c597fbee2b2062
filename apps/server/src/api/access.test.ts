import { describe, expect, test } from "vitest";
import { ROUTES } from "./routes/index.ts";
import { serveApi } from "./testing/serve.ts";

const api = await serveApi();
const behindProxy = await serveApi({ publicUrl: "https://tautline.example" });

const ROLES = ["viewer", "commenter", "editor", "owner"];

/** The least role for each route. Written apart from the routes, so that a wrong action there fails here. */
const LEAST_ROLE = {
  "GET /api/projects/:id": "viewer",
  "PATCH /api/projects/:id": "editor",
  "DELETE /api/projects/:id": "owner",
  "GET /api/projects/:id/design": "viewer",
  "GET /api/projects/:id/versions": "viewer",
  "POST /api/projects/:id/versions": "editor",
  "GET /api/projects/:id/versions/:versionId": "viewer",
  "POST /api/projects/:id/versions/:versionId/restore": "editor",
  "GET /api/projects/:id/links": "owner",
  "POST /api/projects/:id/links": "owner",
  "DELETE /api/projects/:id/links/:linkId": "owner",
};
const OPEN = [
  "GET /api/health",
  "GET /api/me",
  "POST /api/me/guest",
  "GET /api/projects",
  "POST /api/projects",
  "GET /api/link",
];

const nameOf = (route) => `${route.method} ${route.path}`;
const cases = (wanted) => ROUTES.filter(wanted).map((route) => [nameOf(route), route]);
const linkHolder = async (projectId, role) =>
  api.caller((await api.store.links.create(projectId, role)).token);

function send(caller, route, ids, headers = {}) {
  const request = nameOf(route).replace(/:(\w+)/g, (_, name) => ids[name]);
  const body = route.body && { name: "Arch", role: "viewer" };
  return caller(request, body, { "Content-Type": "application/json", ...headers });
}

test("every route is listed here", () => {
  expect(ROUTES.map(nameOf).sort()).toEqual([...Object.keys(LEAST_ROLE), ...OPEN].sort());
});

describe.each(cases((route) => nameOf(route) in LEAST_ROLE))("%s", (name, route) => {
  test("admits the roles from its least one up, and answers as its schema says", async () => {
    const project = await api.project();
    for (const role of ROLES) {
      const caller = role === "owner" ? project.owner : await linkHolder(project.id, role);
      const { status, body } = await send(caller, route, project);
      if (ROLES.indexOf(role) < ROLES.indexOf(LEAST_ROLE[name])) {
        expect([role, status, body.error.code]).toEqual([role, 403, "forbidden"]);
      } else {
        expect([role, status]).toEqual([role, route.status ?? (route.reply ? 200 : 204)]);
        // Parsing drops fields that the schema does not name, so one that leaks shows.
        if (route.reply) expect(JSON.parse(JSON.stringify(route.reply.parse(body)))).toEqual(body);
      }
    }
  });

  test("refuses everyone else, ids that are not this project's, and all once it is deleted", async () => {
    const [project, other] = [await api.project(), await api.project()];
    const revoked = await api.store.links.create(project.id, "editor");
    await api.store.links.revoke(project.id, revoked.id);
    const editor = await linkHolder(project.id, "editor");
    const status = async (caller, ids, headers) =>
      (await send(caller, route, { ...project, ...ids }, headers)).status;

    expect(await status(api.caller())).toBe(401);
    expect(await status(api.caller(), {}, { Cookie: "a=%; =; b" })).toBe(401);
    expect(await status(api.caller(revoked.token))).toBe(401);
    expect(await status(project.owner, {}, { Authorization: "Bearer" })).toBe(401);
    expect(await status(other.owner)).toBe(403);
    expect(await status(await linkHolder(other.id, "editor"))).toBe(403);
    for (const [, id] of route.path.matchAll(/:(\w+)/g)) {
      for (const wrong of ["unknown", "%00", "%ED%A0%80", "x".repeat(5000)]) {
        expect(await status(project.owner, { [id]: wrong })).toBe(404);
      }
      expect(await status(project.owner, { [id]: other[id] })).toBe(id === "id" ? 403 : 404);
    }
    expect(await api.store.links.list(other.id)).toHaveLength(2);

    await api.store.projects.delete(project.id);
    expect([await status(project.owner), await status(editor)]).toEqual([404, 404]);
  });
});

test.each(cases((route) => route.method !== "GET"))(
  "%s takes no write from another origin",
  async (_, route) => {
    const project = await api.project();
    for (const Origin of ["https://elsewhere.example", "http://127.0.0.1:1", "null"]) {
      for (const caller of [project.owner, api.caller()]) {
        const { status, body, headers } = await send(caller, route, project, { Origin });
        expect([status, body.error.code, headers.get("Set-Cookie")]).toEqual([403, "foreign_origin", null]);
      }
    }
    expect((await send(project.owner, route, project, { Origin: api.origin })).status).toBeLessThan(300);
  },
);

test("a token alone decides, from any origin, even for the owner", async () => {
  const { owner, id, path } = await api.project();
  const { token } = await api.store.links.create(id, "editor");
  const headers = {
    Authorization: `Bearer ${token}`,
    Origin: "https://elsewhere.example",
    "Content-Type": "application/json",
  };
  expect((await owner(`PATCH ${path}`, { name: "Arch" }, headers)).body.role).toBe("editor");
  expect((await owner(`DELETE ${path}`, undefined, headers)).status).toBe(403);
  expect((await owner(`GET ${path}`, undefined, { Authorization: "Basic cHJveHk=" })).body.role).toBe(
    "owner",
  );
});

test("with a public URL, that is the server's own origin, and links lead there", async () => {
  const { owner, path } = await behindProxy.project();
  const share = (Origin) =>
    owner(`POST ${path}/links`, { role: "viewer" }, { Origin, "Content-Type": "application/json" });
  expect((await share(behindProxy.origin)).status).toBe(403);
  const { body } = await share("https://tautline.example");
  expect(body.url).toBe(`https://tautline.example/s/${body.token}`);
});
