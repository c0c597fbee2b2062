import { cable } from "@tautline/store/testing/designs";
import { keepRows } from "@tautline/store/testing/rewind";
import { adding } from "@tautline/store/testing/store";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { RateLimits } from "../security/rate-limits.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { castProject, PASSWORD, PIN } from "./testing/cast.ts";
import { serveApi } from "./testing/serve.ts";

let hours = 0;
const api = await serveApi({ metricsToken: "for-metrics" }, new RateLimits(() => hours++ * 3_600_000));
const [ours, theirs] = await Promise.all([
  castProject(api, "ann@example.com"),
  castProject(api, "bo@example.com"),
]);
const rows = await keepRows(
  api.database.url,
  `UPDATE "Link" SET "expiresAt" = now() - interval '1 second' WHERE id = '${ours.ids.expiredLinkId}'`,
);
afterAll(rows.close);
beforeEach(rows.rewind);

const CALLERS = {
  ...ours.callers,
  stranger: {},
  "another owner": theirs.callers.owner,
  "another owner by token": theirs.callers["owner by token"],
  "another project's link": theirs.callers["editor by link"],
};

// Who gets which answer. It is all written apart from the routes, so that a wrong action there fails here.
const OK = "ok";
const give = (answer, names) => Object.fromEntries(names.map((name) => [name, answer]));
const EVERYONE = Object.keys(CALLERS);
const OWNERS = ["owner", "owner by token"];
const EDITORS = [...OWNERS, "editor", "editor by link"];
const COMMENTERS = [...EDITORS, "commenter", "commenter by link"];
const VIEWERS = [...COMMENTERS, "viewer", "viewer by link", "viewer by link, with a session"];
const UNKNOWN = ["stranger", "expired link", "revoked link", "revoked token"];
const NAMELESS = ["viewer by link", "commenter by link", "editor by link"];
const ACCOUNTS = ["owner", "another owner"];
const SESSIONS = [
  ...ACCOUNTS,
  "editor",
  "commenter",
  "viewer",
  "past visitor",
  "viewer by link, with a session",
];
const PEOPLE = [...SESSIONS, "owner by token", "another owner by token"];
const LINKS = [
  ...VIEWERS.filter((name) => name.includes("by link")),
  "version link",
  "another project's link",
];

const inProject = (admitted) => ({ ...give(403, EVERYONE), ...give(401, UNKNOWN), ...give(OK, admitted) });
const only = (admitted, others = {}) => ({ ...give(401, EVERYONE), ...others, ...give(OK, admitted) });
const all = (answer, others = {}) => ({ ...give(answer, EVERYONE), ...others });
const ANYONE_KNOWN = all(OK, { "revoked token": 401 });
const name = "Arch";
const text = "Tighter";
const role = "commenter";

/** For each route: the answers, and a body. ":a=b" sends the id `b` for the parameter `a`. */
const TABLE = {
  "GET /api/health": [all(OK)],
  "GET /api/openapi.json": [all(OK)],
  "GET /api/metrics": [all(401)],

  "GET /api/me": [ANYONE_KNOWN],
  "PATCH /api/me": [only(SESSIONS), { name }],
  "POST /api/me/guest": [all(OK)],
  "POST /api/me/sign-up": [all(OK, give(409, ACCOUNTS)), { email: "cy@example.com", password: PASSWORD }],
  "POST /api/me/sign-in": [all(OK), { email: "bo@example.com", password: PASSWORD }],
  "POST /api/me/sign-out": [all(OK)],
  "POST /api/me/password": [
    only(ACCOUNTS, give(403, SESSIONS)),
    { currentPassword: PASSWORD, password: "another one" },
  ],
  "POST /api/me/forgot-password": [all(409), { email: "ann@example.com" }],
  "POST /api/me/reset-password": [all(400), { token: "made up", password: PASSWORD }],
  "GET /api/me/tokens": [only(SESSIONS)],
  "POST /api/me/tokens": [only(SESSIONS), { name }],
  "DELETE /api/me/tokens/:tokenId": [only(["owner"], give(404, SESSIONS))],
  "DELETE /api/me/shared/:projectId": [
    only(
      SESSIONS.filter((name) => !ACCOUNTS.includes(name)),
      give(404, PEOPLE),
    ),
  ],

  "GET /api/link": [only(LINKS)],
  "GET /api/link/design": [only(LINKS)],
  "POST /api/link/visit": [only(["viewer by link, with a session"])],
  "GET /api/previews/:linkId": [all(OK)],

  "GET /api/projects": [ANYONE_KNOWN],
  "POST /api/projects": [ANYONE_KNOWN, { name }],
  "GET /api/projects/:id": [inProject(VIEWERS)],
  "PATCH /api/projects/:id": [inProject(EDITORS), { name }],
  "DELETE /api/projects/:id": [inProject(OWNERS)],
  "GET /api/projects/:id/design": [inProject(VIEWERS)],
  "GET /api/projects/:id/thumbnail": [inProject(VIEWERS)],
  "POST /api/projects/:id/import": [
    inProject(EDITORS),
    { format: "tautline", version: 1, shapes: [cable("Imported")] },
  ],
  "GET /api/projects/:id/export?format=tautline": [inProject(VIEWERS)],
  "POST /api/projects/:id/duplicate": [inProject(VIEWERS)],
  "GET /api/projects/:id/bin-thumbnail": [inProject(OWNERS)],
  "POST /api/projects/:id/restore": [inProject(OWNERS)],
  "DELETE /api/projects/:id/for-ever": [inProject(OWNERS)],

  "POST /api/projects/:id/versions/:versionId/branch": [
    { ...inProject(VIEWERS), ...give(401, NAMELESS) },
    { name },
  ],
  "GET /api/projects/:id/branches": [inProject(VIEWERS)],
  // The project is a branch, of one that its owner alone may open.
  "GET /api/projects/:id/origin": [inProject(VIEWERS)],
  "GET /api/projects/:id/merge": [inProject(OWNERS)],
  "POST /api/projects/:id/merge": [inProject(OWNERS), {}],

  "GET /api/projects/:id/versions": [inProject(VIEWERS)],
  "POST /api/projects/:id/versions": [inProject(EDITORS), { name }],
  "GET /api/projects/:id/versions/:versionId": [inProject(VIEWERS)],
  "PATCH /api/projects/:id/versions/:versionId": [inProject(EDITORS), { name }],
  "POST /api/projects/:id/versions/:versionId/restore": [inProject(EDITORS)],
  "POST /api/projects/:id/versions/:versionId/shapes/:shapeId/restore": [inProject(EDITORS)],

  "GET /api/projects/:id/links": [inProject(OWNERS)],
  "POST /api/projects/:id/links": [inProject(OWNERS), { role }],
  "PATCH /api/projects/:id/links/:linkId": [inProject(OWNERS), { role }],
  "DELETE /api/projects/:id/links/:linkId": [inProject(OWNERS)],
  "GET /api/projects/:id/members": [inProject(OWNERS)],
  "POST /api/projects/:id/members": [inProject(OWNERS), { email: "bo@example.com", role }],
  "PATCH /api/projects/:id/members/:userId": [inProject(OWNERS), { role }],
  "DELETE /api/projects/:id/members/:userId": [inProject(OWNERS)],
  "GET /api/projects/:id/visitors": [inProject(OWNERS)],
  "POST /api/projects/:id/visitors/:userId=visitorId/admit": [inProject(OWNERS), { role }],

  "GET /api/projects/:id/threads": [inProject(VIEWERS)],
  "POST /api/projects/:id/threads": [inProject(COMMENTERS), { pin: PIN, text }],
  "GET /api/projects/:id/threads/:threadId": [inProject(VIEWERS)],
  "PATCH /api/projects/:id/threads/:threadId": [inProject(COMMENTERS), { resolved: true }],
  "DELETE /api/projects/:id/threads/:threadId": [inProject(OWNERS)],
  "POST /api/projects/:id/threads/:threadId/comments": [inProject(COMMENTERS), { text }],
  // The comment is the commenter's.
  "PATCH /api/projects/:id/threads/:threadId/comments/:commentId": [inProject(["commenter"]), { text }],
  "DELETE /api/projects/:id/threads/:threadId/comments/:commentId": [inProject(["commenter", ...OWNERS])],
};

const FOR_THE_BIN = /\/:id\/(bin-thumbnail|restore|for-ever)$/;
const PARAMETER = /:(?:\w+=)?(\w+)/g;

function send(route, headers, ids = {}, body = TABLE[route][1]) {
  const request = route.replace(PARAMETER, (_, id) => ids[id] ?? ours.ids[id]);
  return api.caller()(request, body, { "Content-Type": "application/json", ...headers });
}

const outcome = ({ status }) => (status < 300 ? OK : status);
const bin = () => send("DELETE /api/projects/:id", CALLERS.owner);

/** Asks all of them at once. */
async function answersOf(names, ask) {
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await ask(CALLERS[name])])));
}

test("every route that the server answers is in the table", () => {
  expect(
    Object.keys(TABLE)
      .map((route) => route.replace(/\?.*|=\w+/g, ""))
      .sort(),
  ).toEqual(api.routes.toSorted());
});

describe.each(Object.keys(TABLE))("%s", (route) => {
  const [expected] = TABLE[route];
  const admitted = EVERYONE.filter((name) => expected[name] === OK);
  const isWrite = !route.startsWith("GET");
  const isInProject = route.includes("/projects/:id");

  test("answers each caller as the table says, and a refusal changes nothing", async () => {
    const refused = EVERYONE.filter((name) => !admitted.includes(name));
    const answers = await answersOf(refused, async (caller) => outcome(await send(route, caller)));
    const changes = await rows.changes();
    for (const name of admitted) {
      if (FOR_THE_BIN.test(route)) await bin();
      const answer = await send(route, CALLERS[name]);
      answers[name] = outcome(answer);
      expect(Object.fromEntries(answer.headers)).toMatchObject({
        "content-security-policy": expect.stringMatching(/default-src 'none'.*sandbox/),
        "x-frame-options": "DENY",
        "x-content-type-options": "nosniff",
        "referrer-policy": "no-referrer",
      });
      for (const cookie of answer.headers.getSetCookie())
        expect(cookie).toMatch(/HttpOnly.*SameSite=(Lax|Strict)/);
      if (isWrite || FOR_THE_BIN.test(route)) await rows.rewind();
    }
    expect(answers).toEqual(expected);
    expect(changes).toEqual([]);
  });

  if (route.includes(":") && admitted.length < EVERYONE.length) {
    test("refuses ids that are another project's, or no ids at all", async () => {
      for (const [, id] of route.matchAll(PARAMETER)) {
        const wrong = [theirs.ids[id], "unknown", "%00", "%ED%A0%80", "x".repeat(5000)];
        const answers = await Promise.all(
          wrong.map((value) => send(route, CALLERS[admitted[0]], { [id]: value })),
        );
        expect([id, ...answers.map(outcome)]).toEqual([id, id === "id" ? 403 : 404, 404, 404, 404, 404]);
      }
      expect(await rows.changes()).toEqual([]);
    });
  }

  if (isWrite) {
    test("takes no cookie's word from another origin's page", async () => {
      const answers = await Promise.all(
        [
          { ...CALLERS.owner, Origin: "https://elsewhere.example" },
          { ...CALLERS.owner, Origin: "http://127.0.0.1:1" },
          { ...CALLERS.owner, "Sec-Fetch-Site": "cross-site" },
          { Origin: "null" },
        ].map((headers) => send(route, headers)),
      );
      for (const { body, headers } of answers) {
        expect([body.error.code, headers.get("Set-Cookie")]).toEqual(["foreign_origin", null]);
      }
      expect(await rows.changes()).toEqual([]);
    });
  }

  if (FOR_THE_BIN.test(route)) {
    test("keeps a project in the bin from all but its owner", async () => {
      await bin();
      const others = EVERYONE.filter((name) => !OWNERS.includes(name));
      const answers = await answersOf(others, async (caller) => outcome(await send(route, caller)));
      expect(others.filter((name) => ![401, 403, 404].includes(answers[name]))).toEqual([]);
      expect(outcome(await send("GET /api/projects/:id", CALLERS.owner))).toBe(404);
    });
  } else if (isInProject || /\/api\/(link|previews)/.test(route)) {
    test("does not find a project in the bin", async () => {
      await bin();
      const names = admitted.filter((name) => name !== "another project's link");
      expect(await answersOf(names, async (caller) => outcome(await send(route, caller)))).toEqual(
        give(404, names),
      );
    });
  }
});

test("an id in a body is refused too if it is another project's", async () => {
  const body = { role: "viewer", versionId: theirs.ids.versionId };
  expect(outcome(await send("POST /api/projects/:id/links", CALLERS.owner, {}, body))).toBe(404);
  expect(await rows.changes()).toEqual([]);
});

test("whoever owns a branch may merge it only with the right to edit its origin", async () => {
  const answers = await answersOf(["viewer", "commenter", "editor"], async (caller) => {
    const { id } = (await send("POST /api/projects/:id/versions/:versionId/branch", caller)).body;
    await api.store.log.append([{ projectId: id, update: adding(cable(id)) }]);
    return [
      outcome(await send("GET /api/projects/:id/merge", caller, { id })),
      outcome(await send("POST /api/projects/:id/merge", caller, { id })),
    ];
  });
  expect(answers).toEqual({ viewer: [OK, 403], commenter: [OK, 403], editor: [OK, OK] });
  expect((await api.store.projects.design(ours.ids.id)).shapes).toHaveLength(2);
});

test("lists hold no token and no project that the caller was not given", async () => {
  const tokens = ["editor by link", "version link"].map((name) => CALLERS[name].Authorization.slice(7));
  const reads = Object.keys(TABLE).filter((route) => /^GET \/api\/(projects|link|me)/.test(route));
  const readAs = async (name) =>
    JSON.stringify(await Promise.all(reads.map(async (route) => (await send(route, CALLERS[name])).body)));
  const secrets = [...tokens, "ann@example.com", ours.ids.originId];
  const shown = async (name, wanted = secrets) => {
    const all = await readAs(name);
    return wanted.filter((secret) => all.includes(secret));
  };
  expect(await shown("owner")).toEqual(secrets);
  for (const name of ["editor", "viewer by link, with a session", "another owner"])
    expect(await shown(name), name).toEqual([]);
  expect(await shown("version link", [ours.ids.id, "Bridge", "First"])).toEqual(["First"]);
});

test("a link's picture ends with the link, and the metrics have a token of their own", async () => {
  expect(outcome(await send("GET /api/previews/:linkId", {}, { linkId: ours.ids.expiredLinkId }))).toBe(404);
  expect(outcome(await send("GET /api/metrics", { Authorization: "Bearer for-metrics" }))).toBe(OK);
});

test("a link alone decides the role, and from another origin it borrows nobody's name", async () => {
  const both = { ...CALLERS.owner, ...CALLERS["editor by link"] };
  expect(outcome(await send("DELETE /api/projects/:id", both))).toBe(403);
  expect(outcome(await send("GET /api/projects/:id", { ...CALLERS.owner, Authorization: "Bearer" }))).toBe(
    401,
  );
  expect(
    outcome(await send("GET /api/projects/:id", { ...CALLERS.owner, Authorization: "Basic cHJveHk=" })),
  ).toBe(OK);
  expect(outcome(await send("GET /api/projects/:id", { Cookie: "a=%; =; b" }))).toBe(401);

  const authorFrom = async (Origin) => {
    const { id } = (await send("POST /api/projects/:id/versions", { ...both, Origin })).body;
    return (await api.store.versions.get(ours.ids.id, id)).author;
  };
  expect(await authorFrom(api.origin)).toHaveProperty("name");
  expect(await authorFrom("https://elsewhere.example")).toBeNull();
  const foreign = { ...both, Origin: "https://elsewhere.example" };
  expect((await send("GET /api/me", foreign)).body.user).toBeNull();
  expect(outcome(await send("PATCH /api/me", foreign))).toBe(403);
  expect((await send("POST /api/projects/:id/duplicate", foreign)).headers.get("Set-Cookie")).toBeNull();
});

// Last, because a room would keep what is rewound under it.
test("the socket lets in viewers, takes edits from editors, and does not find a project in the bin", async () => {
  const address = { origin: api.origin, projectId: ours.ids.id };
  const join = async (headers) => outcome(await tryToJoin(address, headers));
  expect(await answersOf(EVERYONE, join)).toEqual(inProject(VIEWERS));
  expect(await join({ ...CALLERS.owner, Origin: "https://elsewhere.example" })).toBe(403);

  for (const name of VIEWERS) {
    const client = await RawClient.join(address, { headers: CALLERS[name] });
    client.sendUpdate(adding(cable(name)));
    await (EDITORS.includes(name) ? client.commit() : client.roundTrip());
  }
  await (await RawClient.join(address, { headers: CALLERS.owner })).commit();
  const { shapes } = await api.store.projects.design(ours.ids.id);
  expect(shapes.map(({ id }) => id).sort()).toEqual([ours.ids.shapeId, ...EDITORS].sort());

  await bin();
  expect(await answersOf(VIEWERS, join)).toEqual(give(404, VIEWERS));
});
