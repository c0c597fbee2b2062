import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "./connect.ts";
import { startEmbeddedDatabase } from "./embedded.ts";

const PATIENTLY = { timeout: 60_000 };

async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), "tautline data "));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function start(folder) {
  const database = await startEmbeddedDatabase(folder);
  onTestFinished(database.stop);
  return database;
}

const run = (database, sql) => withConnection(database.url, async (client) => (await client.query(sql)).rows);
const pidFile = (folder) => join(folder, "postgres/postmaster.pid");

test("of two first starts at once, one gets the folder and the other is told why not", async () => {
  const folder = await temporaryFolder();
  const outcomes = await Promise.allSettled([start(folder), start(folder)]);
  const [winner, loser] = outcomes.toSorted((a, b) => a.status.localeCompare(b.status));
  expect(loser.reason.message).toMatch(/^Another Tautline server is using/);
  expect(await run(winner.value, "SHOW fsync")).toEqual([{ fsync: "on" }]);
});

test("keeps its rows and its URL when PostgreSQL is killed, and when it is stopped", async () => {
  const folder = await temporaryFolder();
  const database = await start(folder);
  await run(database, "CREATE TABLE kept AS SELECT 'é曲' AS text");
  const record = await readFile(pidFile(folder), "utf8");

  process.kill(Number.parseInt(record, 10), "SIGKILL");
  await vi.waitFor(async () => {
    expect(await run(database, "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'")).toEqual([
      { count: "1" },
    ]);
    expect(await readFile(pidFile(folder), "utf8")).not.toBe(record);
  }, PATIENTLY);

  await database.stop();
  await expect(run(database, "SELECT 1")).rejects.toThrow(/nothing is listening/);

  // After a power cut, the recorded process id may belong to some other program.
  await writeFile(pidFile(folder), record.replace(/^\d+/, String(process.pid)));
  await start(folder);
  expect(await run(database, "SELECT text, length(text) FROM kept")).toEqual([{ text: "é曲", length: 2 }]);
});

test("a copy of a folder in use gets a PostgreSQL of its own", async () => {
  const [folder, copyFolder] = [await temporaryFolder(), await temporaryFolder()];
  const original = await start(folder);
  await cp(folder, copyFolder, { recursive: true });
  const copy = await start(copyFolder);
  await run(copy, "CREATE TABLE only_in_copy ()");
  await copy.stop();
  expect(await run(original, "SELECT to_regclass('only_in_copy') AS found")).toEqual([{ found: null }]);
});

test("says so when the data folder cannot be made", async () => {
  const file = join(await temporaryFolder(), "file");
  await writeFile(file, "");
  await expect(start(file)).rejects.toThrow(/^Cannot keep data in .*check TAUTLINE_DATA\.$/);
});
