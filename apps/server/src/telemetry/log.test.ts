import { afterEach, expect, test, vi } from "vitest";
import { reportFailure } from "../rooms/failures.ts";
import { logger } from "./log.ts";

const TOKEN = "0123456789abcdef".repeat(3);

afterEach(() => vi.restoreAllMocks());

function linesOf(work) {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  work();
  return printed.mock.calls.map(([line]) => line);
}

test.each([
  ["GET /s/s3cret?x=1", "GET /s/[hidden]?x=1"],
  ["/sync/abc?x=1&token=s3cret&y=2", "/sync/abc?x=1&token=[hidden]&y=2"],
  ["GET /embed/s3cret", "GET /embed/[hidden]"],
  ["/sign-in?next=%2Fs%2Fs3cret", "/sign-in?next=%2Fs%2F[hidden]"],
  ["no row for tlp_s3cret", "no row for tlp_[hidden]"],
  ["/reset-password#token=s3cret", "/reset-password#token=[hidden]"],
  ["sent Bearer s3cret twice", "sent Bearer [hidden] twice"],
  ["Cookie: a=s3cret; b=s3cret", "Cookie: [hidden]"],
  ["tautline-1.session_token=s3cret.s3cret%3D; Path=/", "tautline-1.session_token=[hidden]; Path=/"],
  ["postgresql://ann:s3cret@db:5432/x", "postgresql://ann:[hidden]@db:5432/x"],
  ["postgresql://ann@corp:s3cret@db/x", "postgresql://ann@corp:[hidden]@db/x"],
  ["postgres://ann:s3cret@/#s3cret@db/x", "postgres://ann:[hidden]@db/x"],
  ["postgres://db/x?password=s3cret&ssl=1", "postgres://db/x?password=[hidden]&ssl=1"],
  ["rediss://:s3cret@cache", "rediss://:[hidden]@cache"],
  ["args: { token: 's3cret', id: 1 }", "args: { token: '[hidden]', id: 1 }"],
  ['{"password":"s3cret s3cret"}', '{"password":"[hidden]"}'],
  [`Key (token)=(${TOKEN}) already exists`, "Key (token)=([hidden]) already exists"],
])("hides the secret in %s, wherever it is logged", (text, shown) => {
  const lines = linesOf(() => {
    logger.warn({ deep: [{ text }] }, text);
    logger.error({ err: new Error(text, { cause: new Error(text) }) }, "Failed");
    reportFailure("go on", new Error(text));
  });
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: "warn", msg: shown, deep: [{ text: shown }] },
    {
      level: "error",
      err: { message: shown, stack: expect.stringContaining(shown), cause: { message: shown } },
    },
    { level: "error", msg: `Could not go on: ${shown}` },
  ]);
  expect(lines.join()).not.toMatch(new RegExp(`s3cret|${TOKEN}`));
});

test("hides fields by name, and leaves out what a driver hangs on an error", () => {
  const err = Object.assign(new Error("Refused"), { code: "E1", command: { args: ["s3cret"] } });
  const [line] = linesOf(() => logger.error({ err, headers: { cookie: "s3cret" }, linkToken: "s3cret" }));
  expect(JSON.parse(line)).toMatchObject({ err: { code: "E1" }, headers: { cookie: "[hidden]" } });
  expect(line).not.toContain("s3cret");
});

test.each([
  "connect ECONNREFUSED 127.0.0.1:5432",
  "http://localhost:3000/api/projects/tz4a98xxat96iws9zmbrgj3a",
  "at file:///app/node_modules/@prisma/client/runtime.js:1:2",
  "at http://localhost:3000/node_modules/@prisma/client.js",
])("keeps %s as it is", (text) => {
  expect(JSON.parse(linesOf(() => logger.warn(text))[0]).msg).toBe(text);
});
