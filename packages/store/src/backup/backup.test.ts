import { randomBytes } from "node:crypto";
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "../database/connect.ts";
import { migrate } from "../database/migrate.ts";
import { readMigrations } from "../database/migration-files.ts";
import { createTestDatabase } from "../testing/database.ts";
import { createProject, openTestStores } from "../testing/store.ts";
import { backUp } from "./back-up.ts";
import { restore } from "./restore.ts";

const { store, url: source } = await openTestStores();
const projectId = await createProject(store);
await store.links.create(projectId, "editor");
await store.versions.create(projectId, { name: "First", design: await store.projects.design(projectId) });

const LATER = {
  name: "99990101000000_notes",
  sql: `CREATE TABLE "Note" (
      id serial PRIMARY KEY, "answers" int REFERENCES "Note", "projectId" text REFERENCES "Project",
      text text, size int GENERATED ALWAYS AS (length(text)) STORED, data bytea, extra jsonb, x float8);
    INSERT INTO "Note" ("projectId", text) SELECT id, name FROM "Project";
    INSERT INTO "Note" (text) VALUES ('Welcome')`,
};
const withLater = [...(await readMigrations()), LATER];

const query = (url, sql, values?) =>
  withConnection(url, async (client) => (await client.query(sql, values)).rows);

async function newDatabase() {
  const { url, drop } = await createTestDatabase({ empty: true });
  onTestFinished(drop);
  return url;
}

async function newFile() {
  const folder = await mkdtemp(join(tmpdir(), "tautline-backup-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return { folder, file: join(folder, "backup.gz") };
}

async function backupOf(url) {
  const { file } = await newFile();
  await backUp(url, file);
  return file;
}

/** Every row, sequence and constraint, read by other means than a backup's. */
function contentsOf(url) {
  return withConnection(url, async (client) => {
    const read = async (sql) => (await client.query(sql)).rows;
    const contents = {};
    for (const { tablename } of await read("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")) {
      if (tablename === "_prisma_migrations") continue;
      contents[tablename] = await read(`SELECT md5(t::text) FROM "${tablename}" t ORDER BY 1`);
    }
    if (Object.keys(contents).length === 0) return contents;
    return {
      ...contents,
      sequences: await read("SELECT sequencename, last_value FROM pg_sequences ORDER BY 1"),
      keys: await read(
        "SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1",
      ),
    };
  });
}

/** Runs `meanwhile` when a backup has begun and has copied nothing. */
async function backUpAround(url, file, meanwhile, signal?) {
  return withConnection(url, async (blocker) => {
    await blocker.query('BEGIN; LOCK "Version"');
    const backup = backUp(url, file, signal);
    const waiting = "SELECT pid FROM pg_locks WHERE NOT granted AND relation = '\"Version\"'::regclass";
    const { pid } = await vi.waitUntil(async () => (await blocker.query(waiting)).rows[0], 60_000);
    backup.catch(() => {});
    await meanwhile(pid);
    await blocker.query("COMMIT");
    return backup;
  });
}

test("a restore gives back every row, sequence and foreign key, from a file that only its owner can read", async () => {
  const [file, target] = [await backupOf(source), await newDatabase()];
  const { rows } = await restore(target, file);
  expect(rows).toMatchObject({ Project: 1, Link: 1, Version: 1, Secret: 1 });
  expect(await contentsOf(target)).toEqual(await contentsOf(source));
  expect((await stat(file)).mode & 0o777).toBe(0o600);
});

test("an older backup is migrated, and a later migration's table is backed up whatever it holds", async () => {
  const upgraded = await newDatabase();
  await restore(upgraded, await backupOf(source), { migrations: withLater });
  expect(await query(upgraded, 'SELECT text FROM "Note" ORDER BY id')).toEqual([
    { text: "Bridge" },
    { text: "Welcome" },
  ]);

  for (const text of ["\\.", "a\n\\.\nb\r\tc", "\\N", "曲线\u2028😀", "", null]) {
    const values = [text, randomBytes(300_000), { text }, 0.1 + 0.2];
    await query(upgraded, 'INSERT INTO "Note" (text, data, extra, x) VALUES ($1, $2, $3, $4)', values);
  }
  await query(upgraded, 'UPDATE "Note" SET answers = 9 - id');
  const [file, target] = [await backupOf(upgraded), await newDatabase()];
  await expect(restore(target, file)).rejects.toThrow(/backup has migration 9999.*run a newer version/);
  await restore(target, file, { migrations: withLater });
  expect(await contentsOf(target)).toEqual(await contentsOf(upgraded));
});

test("a backup holds one moment, while edits and compaction go on", async () => {
  const [{ file }, target] = [await newFile(), await newDatabase()];
  const [update] = (await store.log.read(projectId)).updates;
  await store.log.append([{ projectId, update }]);
  const before = await contentsOf(source);
  await backUpAround(source, file, async () => {
    await store.log.append([{ projectId, update }]);
    await store.log.compact(projectId);
  });
  await restore(target, file);
  expect(await contentsOf(target)).toEqual(before);
  expect(await contentsOf(source)).not.toEqual(before);
});

test("a backup that is interrupted, or loses its database, leaves no file", async () => {
  const { file, folder } = await newFile();
  const stop = new AbortController();
  await expect(backUpAround(source, file, () => stop.abort(), stop.signal)).rejects.toThrow(/abort/);
  const disconnect = (pid) => query(source, "SELECT pg_terminate_backend($1, 60000)", [pid]);
  await expect(backUpAround(source, file, disconnect)).rejects.toThrow(/terminat/);
  expect(await readdir(folder)).toEqual([]);
});

test("a backup replaces no file, and is not made of a database without tables", async () => {
  const { file, folder } = await newFile();
  await expect(backUp(await newDatabase(), file)).rejects.toThrow("nothing to back up");
  await expect(backUp(source, join(folder, "missing/backup.gz"))).rejects.toThrow(/Cannot finish .*ENOENT/);
  await writeFile(file, "mine");
  await expect(backUp(source, file)).rejects.toThrow("already exists");
  expect(await readFile(file, "utf8")).toBe("mine");
});

test("a restore overwrites no data, and refuses tables newer than the backup's", async () => {
  const file = await backupOf(source);
  const before = await contentsOf(source);
  await expect(restore(source, file)).rejects.toThrow("already holds data");
  expect(await contentsOf(source)).toEqual(before);

  const newer = await newDatabase();
  await migrate(newer, withLater);
  await query(newer, 'DELETE FROM "Note"');
  await expect(restore(newer, file, { migrations: withLater })).rejects.toThrow("newer than the backup");
});

test("a damaged file is refused before the database is touched", async () => {
  const [file, target] = [await backupOf(source), await newDatabase()];
  const whole = await readFile(file);
  const flipped = Buffer.from(whole);
  flipped[whole.length - 6] ^= 1;
  const shortened = gzipSync(gunzipSync(whole).subarray(0, -3));
  for (const bytes of [whole.subarray(0, -20), flipped, shortened, gzipSync("{}\n"), "text", ""]) {
    await writeFile(file, bytes);
    await expect(restore(target, file)).rejects.toThrow("is damaged, or is not a Tautline backup");
  }
  await expect(restore(target, `${file}.missing`)).rejects.toThrow(/Cannot read .*ENOENT/);
  expect(await contentsOf(target)).toEqual({});
});

test("a restore that fails midway loads nothing, and can be run again", async () => {
  const [file, bad, target] = [await backupOf(source), (await newFile()).file, await newDatabase()];
  await writeFile(bad, gzipSync(String(gunzipSync(await readFile(file))).replace("First\tf", "First\t?")));
  await expect(restore(target, bad)).rejects.toThrow("boolean");
  expect(await query(target, 'SELECT FROM "Project"')).toEqual([]);
  await restore(target, file);
  expect(await contentsOf(target)).toEqual(await contentsOf(source));
});
