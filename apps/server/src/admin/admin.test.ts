import { execFile } from "node:child_process";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createTestDatabase } from "@tautline/store/testing/database";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../server.ts";
import { readSettings } from "../startup/settings.ts";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

function admin(env, ...words) {
  const options = {
    cwd: beside("."),
    env: { PATH: process.env.PATH, TSX_TSCONFIG_PATH: beside("../testing/tsconfig.json"), ...env },
  };
  return new Promise((resolve) => {
    execFile(process.execPath, ["--import", "tsx", "main.ts", ...words], options, (error, out, complaint) =>
      resolve({ code: error?.code ?? 0, said: out + complaint }),
    );
  });
}

async function newFolder() {
  const folder = await mkdtemp(join(tmpdir(), "tautline-admin-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function serve(env) {
  const server = await startServer(readSettings({ PORT: "0", ...env }), "none");
  onTestFinished(server.stop);
  return server;
}

test("a project and its owner's cookie go from a live embedded database to a new one, and on to DATABASE_URL", async () => {
  const INIT_CWD = await newFolder();
  const database = await createTestDatabase({ empty: true });
  onTestFinished(database.drop);
  const first = { INIT_CWD, TAUTLINE_DATA: join(INIT_CWD, "first") };
  const second = { INIT_CWD, TAUTLINE_DATA: join(INIT_CWD, "second") };
  const third = { INIT_CWD, DATABASE_URL: database.url };

  const original = await serve(first);
  const points = [
    [0, 0],
    [1, 2],
    [3, 2],
    [4, 0],
  ];
  const design = {
    format: "tautline",
    version: 1,
    shapes: [{ name: "Cable", curves: [{ kind: "ah-bezier", points }] }],
  };
  const created = await fetch(`${original.url}/api/projects`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ name: "Bridge", design }),
  });
  const headers = { cookie: created.headers.get("set-cookie").split(";")[0] };
  const { id } = await created.json();
  const designAt = async ({ url }) => (await fetch(`${url}/api/projects/${id}/design`, { headers })).json();

  const done = { code: 0, said: expect.stringContaining("1 project(s)") };
  expect(await admin(first, "backup", "live.gz")).toEqual(done);
  expect(await designAt(original)).toMatchObject(design);
  expect(await admin(second, "restore", "live.gz")).toEqual(done);
  expect(await admin(second, "backup", "stopped.gz")).toEqual(done);
  expect(await readdir(join(INIT_CWD, "second/postgres"))).not.toContain("postmaster.pid");
  expect(await admin(third, "restore", "stopped.gz")).toEqual(done);
  expect(await designAt(await serve(third))).toEqual(await designAt(original));
});

test("a mistake is named, and makes no file", async () => {
  const folder = await newFolder();
  const env = { INIT_CWD: folder, TAUTLINE_DATA: join(folder, "mistyped") };
  expect(await admin(env, "backup")).toEqual({ code: 2, said: expect.stringMatching(/^backup takes FILE/) });
  expect(await admin(env, "backup", "a.gz")).toEqual({
    code: 1,
    said: expect.stringMatching(/^There is no database in .*mistyped/),
  });
  expect(await readdir(folder)).toEqual([]);
});

test("an operator makes an account on a closed server, and resets its password", async () => {
  const database = await createTestDatabase();
  onTestFinished(database.drop);
  const env = { DATABASE_URL: database.url, PUBLIC_URL: "https://tautline.example", SIGN_UP: "off" };
  const { store } = await serve(env);
  const tokenIn = ({ said }) => /^https:\/\/tautline\.example\/reset-password#token=(\w+)$/m.exec(said)[1];

  await store.passwords.reset(
    tokenIn(await admin(env, "create-user", "Ada@example.com", "Ada")),
    "first try",
  );
  const [found, missing] = await Promise.all([
    admin(env, "reset-password", "ADA@example.com"),
    admin(env, "reset-password", "bo@example.com"),
  ]);
  expect(missing).toEqual({ code: 1, said: "There is no account for bo@example.com.\n" });
  await store.passwords.reset(tokenIn(found), "second try");
  const { user } = await store.accounts.signIn(new Headers(), {
    email: "ada@example.com",
    password: "second try",
  });
  expect(user.name).toBe("Ada");
});
