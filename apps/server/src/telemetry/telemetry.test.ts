import { CLOSE } from "@tautline/document";
import { createTestDatabase } from "@tautline/store/testing/database";
import { relayTo } from "@tautline/store/testing/outage";
import { expect, onTestFinished, test } from "vitest";
import { startProcess } from "../testing/process.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { skipRedisTests, startRedis } from "../testing/redis.ts";
import { startTestServer } from "../testing/server.ts";
import { drawing } from "../testing/shapes.ts";
import { until } from "../testing/until.ts";

const METRICS_TOKEN = "a-token-for-the-scraper";
const bearer = (token) => ({ authorization: `Bearer ${token}` });

async function start(env) {
  const { url, drop } = await createTestDatabase();
  onTestFinished(drop);
  const database = await relayTo(url);
  const server = await startProcess({ databaseUrl: database.url, env });
  const post = (path, body, cookie = "") =>
    fetch(server.url + path, {
      method: "POST",
      headers: { "content-type": "application/json", cookie },
      body: JSON.stringify(body),
    });
  const created = await post("/api/projects", { name: "Bridge" });
  const cookie = created.headers.get("set-cookie").split(";")[0];
  const { id } = await created.json();
  const { token } = await (await post(`/api/projects/${id}/links`, { role: "editor" }, cookie)).json();
  return { server, database, cookie, link: { origin: server.url, projectId: id, token } };
}

test("by default a server prints its address and nothing else, and has no metrics", async () => {
  const { server, link } = await start({});
  const client = await RawClient.join(link);
  client.sendUpdate(drawing("Arch"));
  const answer = await fetch(`${server.url}/api/metrics`, { headers: bearer("") });
  expect(answer.status).toBe(404);
  expect(answer.headers.get("keep-alive")).toBe("timeout=125");
  await server.kill("SIGTERM");
  expect(server.output()).toBe(`Tautline is running at ${server.url}\n`);
});

test("metrics and log follow edits, refusals and an outage, and hold no secret", async () => {
  const { server, database, cookie, link } = await start({ METRICS_TOKEN, LOG_LEVEL: "debug" });
  const get = (path, headers = {}) => fetch(server.url + path, { headers });
  const scrape = async () => (await get("/api/metrics", bearer(METRICS_TOKEN))).text();
  const figures = async () =>
    Object.fromEntries(
      [...(await scrape()).matchAll(/^tautline_(\S+) (\S+)$/gm)].map(([, name, value]) => [
        name,
        Number(value),
      ]),
    );
  const untilFigures = (expected) => until(async () => expect(await figures()).toMatchObject(expected));
  for (const headers of [{}, { cookie }, bearer(link.token), bearer(`${METRICS_TOKEN}x`)]) {
    expect((await get("/api/metrics", headers)).status).toBe(401);
  }

  const [editor, leaver, rude] = await Promise.all([1, 2, 3].map(() => RawClient.join(link)));
  const update = drawing("Arch");
  editor.sendUpdate(update);
  await untilFigures({ rooms: 1, sockets: 3, commit_seconds_count: 1, unstored_updates: 0 });
  leaver.socket.close(4999, "My own reason");
  rude.socket.send("text");
  await tryToJoin({ ...link, token: "wrong-token" });
  await get(`/s/${link.token}`);
  await get(`/api/projects/${link.projectId}?token=${link.token}`, { cookie });
  await get(`/api/${link.token}`);
  await untilFigures({
    sockets: 1,
    updates_total: 1,
    update_bytes_total: update.length,
    commit_failures_total: 0,
    redis_configured: 0,
    'http_request_seconds_count{method="GET",route="/s/:token",status="404"}': 1,
    'http_request_seconds_count{method="GET",route="/api/projects/:id",status="200"}': 1,
    'http_request_seconds_count{method="GET",route="other",status="404"}': 1,
  });
  expect((await scrape()).match(/^tautline_socket_refusals.*/gm).sort()).toEqual([
    'tautline_socket_refusals_total{code="401"} 1',
    `tautline_socket_refusals_total{code="${CLOSE.malformed}"} 1`,
  ]);

  database.stop();
  editor.sendUpdate(drawing("Cable"));
  await tryToJoin(link);
  await until(async () => expect((await figures()).commit_failures_total).toBeGreaterThan(0));
  await untilFigures({ unstored_updates: 1 });
  database.start();
  await untilFigures({ unstored_updates: 0, unstored_bytes: 0, commit_seconds_count: 2 });
  const metrics = await scrape();
  expect(metrics).toContain("process_resident_memory_bytes");
  expect(metrics).not.toContain(link.projectId);

  await server.kill("SIGTERM");
  const lines = server.output().trim().split("\n");
  expect(lines.filter((line) => !line.startsWith("Tautline is")).map((line) => JSON.parse(line))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ level: "info", route: "/s/:token", status: 404 }),
      expect.objectContaining({ level: "info", code: CLOSE.malformed }),
      expect.objectContaining({ level: "error", msg: expect.stringContaining("Could not store edits") }),
    ]),
  );
  const secrets = [
    link.token,
    "wrong-token",
    cookie.split("=")[1],
    new URL(database.url).password,
    METRICS_TOKEN,
  ];
  for (const secret of secrets) expect(server.output() + metrics).not.toContain(secret);
});

test.skipIf(skipRedisTests)("metrics show Redis going and coming back", async () => {
  const redis = await startRedis();
  const server = await startTestServer({ redisUrl: redis.url, metricsToken: METRICS_TOKEN });
  onTestFinished(server.stop);
  const untilConnected = (value) =>
    until(async () => {
      const text = await (
        await fetch(`${server.url}/api/metrics`, { headers: bearer(METRICS_TOKEN) })
      ).text();
      expect(text).toContain("\ntautline_redis_configured 1\n");
      expect(text).toContain(`\ntautline_redis_connected ${value}\n`);
    });
  await untilConnected(1);
  await redis.kill();
  await untilConnected(0);
  await redis.start();
  await untilConnected(1);
});
