import { StoreError } from "@tautline/store";
import { expect, onTestFinished, test, vi } from "vitest";
import { serveApi } from "../api/testing/serve.ts";
import { RATES, RateLimits } from "./rate-limits.ts";

// The clock stands still, so nothing comes back however slowly the tests run.
let now = 0;
const limits = new RateLimits(() => now);
const api = await serveApi({ proxies: 1 }, limits);
const PASSWORD = "a long password";

function callerAt(address) {
  const caller = api.caller();
  return (request, body) =>
    caller(request, body, { "Content-Type": "application/json", "X-Forwarded-For": address });
}

test("a class of 100 behind one address starts, signs up, mistypes, signs in and makes projects", async () => {
  // Five hundred password hashes would take a minute, and are not what is limited.
  const visit = async () => ({ user: { id: "a", name: "A", color: "#000000", isGuest: false }, cookies: [] });
  onTestFinished(() => vi.restoreAllMocks());
  vi.spyOn(api.store.accounts, "signUp").mockImplementation(visit);
  vi.spyOn(api.store.accounts, "signIn").mockImplementation((_, { password }) =>
    password === PASSWORD ? visit() : Promise.reject(new StoreError("unauthenticated", "Wrong password.")),
  );

  async function lesson(number) {
    const pupil = callerAt("192.0.2.1");
    const email = `pupil${number}@example.com`;
    const statuses = [];
    for (const [request, body] of [
      ["POST /api/me/guest"],
      ["POST /api/me/sign-up", { email, password: PASSWORD }],
      ...["a lng password", "A long password", "a long pasword", PASSWORD].map((password) => [
        "POST /api/me/sign-in",
        { email, password },
      ]),
      ...["Arch", "Cable", "Hull"].map((name) => ["POST /api/projects", { name }]),
    ]) {
      statuses.push((await pupil(request, body)).status);
    }
    return statuses;
  }
  expect(await Promise.all(Array.from({ length: 100 }, (_, number) => lesson(number)))).toEqual(
    Array(100).fill([200, 201, 401, 401, 401, 200, 201, 201, 201]),
  );
});

test("a script may make thousands of projects, and is then told how long to wait", async () => {
  for (let made = 1; made < RATES.projects.burst; made++) limits.count("projects", "192.0.2.2");
  const create = (address) => callerAt(address)("POST /api/projects", { name: "Arch" });
  expect(RATES.projects.burst).toBeGreaterThan(2_000);
  expect((await create("192.0.2.2")).status).toBe(201);

  const { status, headers, body } = await create("203.0.113.5, 192.0.2.2");
  expect([status, headers.get("Retry-After"), headers.get("Set-Cookie")]).toEqual([429, "1", null]);
  expect(body.error.message).toBe("Too many new projects from your network. Try again in 1 second.");
  expect((await create("192.0.2.3")).status).toBe(201);
  now += 1_000;
  expect((await create("192.0.2.2")).status).toBe(201);
});

test("guesses at a password stop at ten, even sent at once, while its owner signs in elsewhere", async () => {
  const signIn = (address, email, password) => callerAt(address)("POST /api/me/sign-in", { email, password });
  await callerAt("192.0.2.4")("POST /api/me/sign-up", { email: "ann@example.com", password: PASSWORD });
  const guesses = await Promise.all(
    Array.from({ length: 14 }, (_, n) =>
      signIn(`2001:db8::${n}`, n % 2 ? "ANN@example.com" : "ann@example.com", `guess ${n}`),
    ),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);

  const right = await signIn("2001:db8::ff", "ann@example.com", PASSWORD);
  expect([right.status, right.headers.get("Retry-After")]).toEqual([429, "60"]);
  expect((await signIn("192.0.2.4", "ann@example.com", PASSWORD)).status).toBe(200);
  now += 60_000;
  expect((await signIn("2001:db8::ff", "ann@example.com", PASSWORD)).status).toBe(200);
});

test("guesses spread over many addresses get two each, and right passwords and outages never count", async () => {
  const outcome = (address, error) =>
    limits
      .guess("bo@example.com", address, async () => (error ? Promise.reject(error) : "in"))
      .catch(({ code }) => code);
  const wrong = new StoreError("unauthenticated", "Wrong password.");
  const allowed = [];
  for (let address = 0; address < 7; address++) {
    allowed[address] = 0;
    while ((await outcome(`stranger ${address}`, wrong)) === "unauthenticated") allowed[address]++;
  }
  expect(allowed).toEqual([10, 10, 10, 10, 10, 2, 2]);
  for (let turn = 0; turn < 20; turn++) {
    expect([await outcome("owner", { code: "P1001" }), await outcome("owner")]).toEqual(["P1001", "in"]);
  }
});

test("one inbox cannot be flooded from many addresses", async () => {
  const answers = [];
  for (let host = 10; host < 16; host++) {
    answers.push(
      await callerAt(`192.0.2.${host}`)("POST /api/me/forgot-password", { email: "cy@example.com" }),
    );
  }
  expect(answers.findIndex(({ status }) => status === 429)).toBe(5);
  expect(answers[5].body.error.message).toBe("Too many emails to this address. Try again in 10 minutes.");
});
