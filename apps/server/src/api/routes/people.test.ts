import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { CLOSE } from "@tautline/document";
import { openSql } from "@tautline/store/testing/sql";
import { SMTPServer } from "smtp-server";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { RawClient } from "../../testing/raw-client.ts";
import { startTestServer } from "../../testing/server.ts";
import { until } from "../../testing/until.ts";

const inbox = [];
const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  async onData(stream, { envelope }, done) {
    const body = (await text(stream)).replaceAll("=\r\n", "").replaceAll("=3D", "=");
    inbox.push({ from: envelope.mailFrom.address, to: envelope.rcptTo[0].address, body });
    done();
  },
});
await once(smtp.listen(0, "127.0.0.1"), "listening");
const mail = { url: `smtp://127.0.0.1:${smtp.server.address().port}`, from: "Tautline <desk@example.com>" };
const server = await startTestServer({ mail });
afterAll(async () => {
  await server.stop();
  await new Promise((resolve) => smtp.close(resolve));
});

const password = "correct horse";

function browser(headers = {}, { url } = server) {
  async function call(route, body) {
    const [method, path] = route.split(" ");
    const response = await fetch(url + path, {
      method,
      headers: { ...headers, ...(body && { "Content-Type": "application/json" }) },
      body: body && JSON.stringify(body),
    });
    const [cookie] = response.headers.getSetCookie();
    if (cookie) headers.Cookie = cookie.split(";")[0];
    return { status: response.status, cookie, ...(response.status === 204 ? {} : await response.json()) };
  }
  const join = (projectId) => RawClient.join({ origin: url, projectId }, { headers: { ...headers } });
  return Object.assign(call, { headers, join });
}

async function account(email) {
  const person = browser();
  const { id } = await person("POST /api/projects", { name: "Bridge" });
  expect(await person("POST /api/me/sign-up", { email, password })).toMatchObject({
    status: 201,
    cookie: expect.stringMatching(/(?=.*; HttpOnly)(?=.*; SameSite=Lax)/),
  });
  return { person, id };
}

test("a guest changes name and colour, within limits", async () => {
  const guest = browser();
  await guest("POST /api/me/guest");
  const color = (await guest("GET /api/me")).offers.colors[3];
  await guest("PATCH /api/me", { name: " 李 <b>🌉 ", color });
  for (const bad of [{ name: " " }, { name: "x".repeat(65) }, { name: "a\0" }, { color: "#ffffff" }]) {
    expect((await guest("PATCH /api/me", bad)).status).toBe(400);
  }
  expect((await guest("GET /api/me")).user).toEqual({
    id: expect.any(String),
    name: "李 <b>🌉",
    color,
    isGuest: true,
  });
});

test("addresses have no case, a failed sign-in tells nothing, and ended sessions lose their sockets", async () => {
  const { person, id } = await account(" Ada@Example.com ");
  const email = "ADA@example.COM";
  const [laptop, phone] = [browser(), browser()];
  expect((await laptop("POST /api/me/sign-up", { email, password })).status).toBe(409);
  expect((await laptop("POST /api/me/sign-up", { email, password: "short" })).error.message).toContain(
    "8 characters",
  );
  const wrong = await laptop("POST /api/me/sign-in", { email, password: "wrong" });
  expect(wrong.status).toBe(401);
  expect(await laptop("POST /api/me/sign-in", { email: "nobody@example.com", password })).toEqual(wrong);
  for (const device of [laptop, phone]) await device("POST /api/me/sign-in", { email, password });
  const [onLaptop, onPhone] = [await laptop.join(id), await phone.join(id)];

  const copied = browser({ ...phone.headers });
  await phone("POST /api/me/sign-out");
  expect(await onPhone.closeCode).toBe(CLOSE.accessEnded);
  // Setting no cookie, it cannot undo a sign-in that it crosses.
  expect(await copied("GET /api/me")).toMatchObject({ user: null, cookie: undefined });

  const change = (currentPassword) =>
    person("POST /api/me/password", { currentPassword, password: "battery staple" });
  expect((await change("wrong")).error.message).toBe("The current password is wrong.");
  await onLaptop.roundTrip();
  expect((await change(password)).status).toBe(204);
  expect(await onLaptop.closeCode).toBe(CLOSE.accessEnded);
  expect((await person(`GET /api/projects/${id}`)).role).toBe("owner");
  expect((await laptop("POST /api/me/sign-in", { email, password })).status).toBe(401);
});

test("a personal token acts as its owner until it is revoked, and cannot manage the account", async () => {
  const [owner, stranger] = [browser(), browser()];
  await stranger("POST /api/me/guest");
  const project = await owner("POST /api/projects", { name: "Bridge" });
  const { id, token } = await owner("POST /api/me/tokens", { name: "Nightly" });
  const listed = async () => (await owner("GET /api/me/tokens")).tokens;
  expect(await listed()).toEqual([{ id, name: "Nightly", createdAt: expect.any(String), lastUsedAt: null }]);

  const script = browser({ Authorization: `Bearer ${token}` });
  expect((await script("GET /api/me")).user).toEqual((await owner("GET /api/me")).user);
  expect((await listed())[0].lastUsedAt).toEqual(expect.any(String));
  expect((await script("POST /api/me/tokens", { name: "More" })).status).toBe(401);
  expect((await stranger(`DELETE /api/me/tokens/${id}`)).status).toBe(404);

  const socket = await RawClient.join({ origin: server.url, projectId: project.id, token });
  await owner(`DELETE /api/me/tokens/${id}`);
  expect(await socket.closeCode).toBe(CLOSE.accessEnded);
  expect((await script("GET /api/me")).status).toBe(401);
});

test("a mailed link leads to this server, resets once, expires, and ends sessions and tokens", async () => {
  const email = "bo@example.com";
  const { person, id } = await account(email);
  await person("POST /api/me/tokens", { name: "Nightly" });
  const socket = await person.join(id);
  const visitor = browser();
  const reset = (token) => visitor("POST /api/me/reset-password", { token, password: "battery staple" });

  async function mailedToken() {
    const headers = { Host: "other.example", "Content-Type": "application/json" };
    const asking = request(`${server.url}/api/me/forgot-password`, { method: "POST", headers });
    const [response] = await once(asking.end(JSON.stringify({ email: "BO@example.com" })), "response");
    expect(response.resume().statusCode).toBe(204);
    await until(() => expect(inbox).toHaveLength(1));
    const { body, ...envelope } = inbox.pop();
    expect(envelope).toEqual({ from: "desk@example.com", to: email });
    const [, origin, token] = /(\S+)\/reset-password#token=(\w+)/.exec(body);
    expect(origin).toBe(server.url);
    return token;
  }

  expect((await visitor("POST /api/me/forgot-password", { email: "nobody@example.com" })).status).toBe(204);
  const expired = await mailedToken();
  const sql = await openSql(server.databaseUrl);
  expect(
    JSON.stringify(
      await sql.run(`UPDATE "Verification" SET "expiresAt" = now() - interval '1 s' RETURNING *`),
    ),
  ).not.toContain(expired);
  expect((await reset(expired)).error.message).toContain("expired");

  const [earlier, token] = [await mailedToken(), await mailedToken()];
  expect(await server.store.passwords.beginReset(email, { hours: 1, mostOpen: 2 })).toBeUndefined();
  expect((await Promise.all([reset(token), reset(token)])).map(({ status }) => status).sort()).toEqual([
    200, 400,
  ]);
  expect((await reset(earlier)).status).toBe(400);
  expect(await socket.closeCode).toBe(CLOSE.accessEnded);
  await visitor("POST /api/me/sign-in", { email, password: "battery staple" });
  expect((await visitor("GET /api/me/tokens")).tokens).toEqual([]);
});

test("a closed server takes no new guest or account, and an old guest keeps their work", async () => {
  const guest = browser();
  const { id } = await guest("POST /api/projects", { name: "Bridge" });
  const login = { email: "cy@example.com", password };
  await browser()("POST /api/me/sign-up", login);
  const closed = await startTestServer({
    databaseUrl: server.databaseUrl,
    people: { guests: false, signUp: false },
  });
  onTestFinished(closed.stop);

  const stranger = browser({}, closed);
  expect((await stranger("GET /api/me")).offers).toMatchObject({ guests: false, signUp: false, mail: false });
  expect((await stranger("POST /api/me/guest")).status).toBe(401);
  expect((await stranger("POST /api/projects", { name: "Arch" })).status).toBe(401);
  expect((await stranger("POST /api/me/sign-up", { email: "di@example.com", password })).status).toBe(403);
  expect((await stranger("POST /api/me/forgot-password", login)).error.message).toContain("operator");
  expect(stranger.headers).toEqual({});

  await browser(guest.headers, closed)("POST /api/me/sign-in", login);
  await stranger("POST /api/me/sign-in", login);
  expect((await stranger(`GET /api/projects/${id}`)).role).toBe("owner");
});
