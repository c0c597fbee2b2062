import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { startEmbeddedDatabase } from "../packages/store/src/database/embedded.ts";
import { BuiltServer, withBuiltServer } from "./support/server.ts";

const test = base.extend<{ server: BuiltServer }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  server: ({}, use) => withBuiltServer(use),
});

const NPM_START = ["npm", "start", "--silent"];
const oneSentence = (start: string) => new RegExp(`^${start}[^\\n]*\\.\\n$`);
const pidFile = (server) => join(server.dataFolder, "postgres/postmaster.pid");
const postgresPid = (server) => Number.parseInt(readFileSync(pidFile(server), "utf8"), 10);

/** Creates a project, and returns a check that it is still there. */
async function createProject(server, request) {
  const created = await request.post(`${server.url}/api/projects`, { data: { name: "Kept" } });
  const { id } = await created.json();
  return async () => {
    const found = await request.get(`${server.url}/api/projects/${id}`, { maxRetries: 1 });
    expect(await found.json()).toMatchObject({ name: "Kept" });
  };
}

test("npm start prints one URL, and every way of stopping it stops PostgreSQL too", async ({
  server,
  request,
}) => {
  await server.start({}, NPM_START);
  expect(await (await request.get(server.url)).text()).toContain("Tautline");
  // A page that brought its own Yjs into the process would print a warning.
  for (const path of ["/p/any", "/s/any", "/embed/any", "/account"]) {
    await expect(await request.get(server.url + path)).toBeOK();
  }
  const expectKept = await createProject(server, request);

  // Ctrl-C goes to the whole group, and must not stop PostgreSQL before the last edits are written.
  const group = execFileSync("ps", ["-o", "pgid=", "-p", String(postgresPid(server))], { encoding: "utf8" });
  expect(Number(group)).toBe(postgresPid(server));

  for (const [signal, target] of [
    ["SIGINT", "group"],
    ["SIGTERM", "process"],
    ["SIGKILL", "process"],
  ] as const) {
    const { output } = await server.stop(signal, target);
    expect(output.replace(/^(Installing|Building).*\n/gm, "")).toBe(`Tautline is running at ${server.url}\n`);
    expect(existsSync(pidFile(server))).toBe(false);
    await server.start({}, NPM_START);
    await expectKept();
  }
});

test("starts again after kill -9, of Node alone or of PostgreSQL too", async ({ server, request }) => {
  await server.start();
  const expectKept = await createProject(server, request);
  const survivor = postgresPid(server);

  await server.stop("SIGKILL");
  await server.start();
  await expectKept();
  expect(postgresPid(server)).toBe(survivor);

  await server.stop("SIGKILL");
  process.kill(survivor, "SIGKILL");
  await server.start();
  await expectKept();
  expect((await server.stop()).code).toBe(0);
  expect(existsSync(pidFile(server))).toBe(false);
});

test("a second server on the same port or data says so, and leaves the first alone", async ({
  server,
  request,
}) => {
  await server.start();
  const expectKept = await createProject(server, request);
  const postgres = postgresPid(server);
  const { port } = new URL(server.url);

  const second = new BuiltServer(server.dataFolder);
  await expect(second.start({ PORT: port })).rejects.toThrow(oneSentence(`Port ${port} is already in use`));
  await expect(second.start()).rejects.toThrow(oneSentence("Another Tautline server is using"));
  expect((await second.stop()).code).toBe(1);

  await expectKept();
  expect(postgresPid(server)).toBe(postgres);
});

test("DATABASE_URL replaces the embedded database, and a wrong one gets one sentence", async ({
  server,
  request,
}) => {
  const outside = await startEmbeddedDatabase(join(server.dataFolder, "outside"));
  const refusalOf = (url) => server.start({ DATABASE_URL: url }).catch((error) => error.message);
  try {
    await server.start({ DATABASE_URL: outside.url });
    const expectKept = await createProject(server, request);
    await server.stop();
    await server.start({ DATABASE_URL: outside.url });
    await expectKept();
    await server.stop();
    expect(readdirSync(server.dataFolder)).toEqual(["outside"]);

    const { host, password } = new URL(outside.url);
    for (const [url, reason] of [
      [`postgresql://tautline:x${password}@${host}/postgres`, "password authentication failed"],
      [`postgresql://tautline:${password}@${host}/missing`, 'database "missing" does not exist'],
      [`postgresql://tautline:${password}#@${host}/postgres`, "not a valid"],
    ]) {
      const refusal = await refusalOf(url);
      expect(refusal).toMatch(oneSentence(`DATABASE_URL: .*${reason}`));
      expect(refusal).not.toContain(password);
    }
  } finally {
    await outside.stop();
  }
});
