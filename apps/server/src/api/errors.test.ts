import { cable, designOf } from "@tautline/store/testing/designs";
import { describe, expect, test } from "vitest";
import { LARGE_BODY_BYTES, SMALL_BODY_BYTES } from "./body.ts";
import { serveApi } from "./testing/serve.ts";

const api = await serveApi();
const { owner, path, versionId, linkId } = await api.project();

const refusal = (status, code, message) => ({
  status,
  body: { error: { code, message: expect.stringMatching(message) } },
});

describe.each([
  ["POST", "/api/projects"],
  ["PATCH", ""],
  ["POST", "/versions"],
])("%s %s", (method, end) => {
  const request = `${method} ${end.startsWith("/api") ? end : path + end}`;

  test.each([
    ["cut-off JSON", '{"name": "A', "malformed_json", /not valid JSON/],
    ["an empty body", "", "malformed_json", /not valid JSON/],
    ["Latin-1", Buffer.from('{"name": "Brücke"}', "latin1"), "malformed_json", /utf-8/],
    ["null", "null", "invalid_input", /^body: .*expected object/],
    [
      "deep nesting",
      `{"name": ${"[".repeat(3e4)}${"]".repeat(3e4)}}`,
      "invalid_input",
      /^name: .*expected string/,
    ],
    ["no name", {}, "invalid_input", /^name: .*expected string/],
    ["a blank name", { name: " \n" }, "invalid_input", /^name: must not be empty/],
    ["a long name", { name: "x".repeat(201) }, "invalid_input", /^name: .*200/],
    ["a NUL", { name: "a\0b" }, "invalid_input", /^name: .*NUL/],
    ["a lone surrogate", { name: "a\ud83c" }, "invalid_input", /^name: .*surrogate/],
  ])("refuses %s", async (_, body, code, message) => {
    expect(await owner(request, body)).toMatchObject(refusal(400, code, message));
  });

  test("asks for the content type", async () => {
    const body = Buffer.from('{"name": "Arch"}');
    for (const headers of [{}, { "Content-Type": "text/plain" }]) {
      expect(await owner(request, body, headers)).toMatchObject(
        refusal(415, "unsupported_media_type", /application\/json/),
      );
    }
    expect(
      (await owner(request, body, { "Content-Type": "Application/JSON; charset=utf-8" })).status,
    ).toBeLessThan(300);
  });
});

test("an invalid curve is refused with its place and rule, and starts no session", async () => {
  const broken = { curves: [{ ...cable("b").curves[0], weights: [1, 1] }] };
  const body = { name: "Arch", design: designOf(cable("a"), broken) };
  const expected = refusal(400, "invalid_input", /^design\.shapes\[1\]\.curves\[0\]: .*weights/);
  const answer = await api.caller()("POST /api/projects", body);
  expect(answer).toMatchObject(expected);
  expect(answer.headers.get("Set-Cookie")).toBeNull();
  expect(await owner(`POST ${path}/versions`, body)).toMatchObject(expected);
});

test("checking stops at the first invalid curve, and lesser faults are listed in short", async () => {
  const create = (shape) =>
    owner("POST /api/projects", { name: "Arch", design: designOf(...Array(100).fill(shape)) });
  expect(await create({ curves: [7, 7] })).toMatchObject(refusal(400, "invalid_input", /^[^;]*got 7$/));
  expect(await create({ curves: cable("a").curves, name: "\0" })).toMatchObject(
    refusal(400, "invalid_input", /^.{1,500}; and 95 more$/),
  );
});

test("a link cannot make an owner", async () => {
  const answer = await owner(`POST ${path}/links`, { role: "owner" });
  expect(answer).toMatchObject(refusal(400, "invalid_input", /^role: .*viewer.*commenter.*editor/));
});

test.each([
  ["a name", `PATCH ${path}`, SMALL_BODY_BYTES],
  ["a design", `POST ${path}/versions`, LARGE_BODY_BYTES],
])(
  "a body for %s may reach its limit and not pass it, whether or not it states its length",
  async (_, request, limit) => {
    const padded = (bytes) => Buffer.alloc(bytes, " ").fill('{"name": "Arch"}', 0, 16);
    expect((await owner(request, padded(limit))).status).toBeLessThan(300);
    const tooLarge = padded(limit + 1);
    for (const body of [tooLarge, new Blob([tooLarge]).stream()]) {
      expect(await owner(request, body)).toMatchObject(
        refusal(413, "too_large", `limit of ${limit.toLocaleString("en")} bytes`),
      );
    }
    expect((await api.caller()(request, tooLarge)).status).toBe(401);
  },
);

test("an unknown route is a 404, and a wrong method a 405 that names the right ones", async () => {
  expect(await owner("GET /api/shapes")).toMatchObject(refusal(404, "not_found", /\/api\/shapes/));
  const answer = await owner(`PUT ${path}`);
  expect(answer).toMatchObject(refusal(405, "method_not_allowed", /not PUT/));
  expect(answer.headers.get("Allow")).toBe("GET, HEAD, PATCH, DELETE");
});

test("an outage is a 503 that leaves the guest's cookie alone, and ends by itself", async () => {
  api.database.stop();
  for (const [request, body] of [
    ["GET /api/health"],
    ["GET /api/me"],
    ["POST /api/me/guest"],
    ["GET /api/projects"],
    ["POST /api/projects", { name: "Arch" }],
    [`GET ${path}/design`],
    [`POST ${path}/versions/${versionId}/restore`],
    [`DELETE ${path}/links/${linkId}`],
  ]) {
    const answer = await owner(request, body);
    expect(answer, request).toMatchObject(refusal(503, "unavailable", /database/));
    expect(answer.headers.get("Set-Cookie")).toBeNull();
  }
  expect((await api.caller()("POST /api/me/guest")).status).toBe(503);

  api.database.start();
  expect((await owner("GET /api/health")).status).toBe(200);
  expect((await owner(`GET ${path}`)).body.role).toBe("owner");
});
