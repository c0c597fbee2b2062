import { createHash, createHmac } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { openStore } from "../store.ts";
import { createTestDatabase } from "../testing/database.ts";
import { cable, designOf } from "../testing/designs.ts";
import { openSql } from "../testing/sql.ts";
import { migrate } from "./migrate.ts";
import { readMigrations } from "./migration-files.ts";

// Bytes as they were stored then: the shape cable("a"), and an edit that renames it. Never make them anew.
const SNAPSHOT =
  "AQwBACgBBG1ldGEHdmVyc2lvbgF9ASgBBG1ldGEFdW5pdHMBdwJtbScBBnNoYXBlcwFhASgAAQIFb3JkZXIBdwJhMCgAAQIEbmFtZQF3AWEnAAECBmN1cnZlcwEnAAEFATABKAABBgRmb3JtAXYCAmlkdwhLS0x2WDdnbwRraW5kdwlhaC1iZXppZXIoAAEGB3BvaW50LzABdgIFb3JkZXJ3AmEwAmF0dQJ9AH0AKAABBgdwb2ludC8xAXYCBW9yZGVydwJhMQJhdHUCfQF9QSgAAQYHcG9pbnQvMgF2AgVvcmRlcncCYTICYXR1An0CfQAoAAEGBWFscGhhAX0CAA==";
const RENAMING = "AQEBDKgBBAF3B1JlbmFtZWQBAQEEAQ==";

function cookieFor(token, secret) {
  const prefix = createHash("sha256").update(secret).digest("hex").slice(0, 8);
  const signed = `${token}.${createHmac("sha256", secret).update(token).digest("base64")}`;
  return new Headers({ Cookie: `tautline-${prefix}.session_token=${encodeURIComponent(signed)}` });
}

/**
 * For each migration but the first: rows in the schema just before it, and what today's store must make
 * of them once that migration and all later ones have run. Rows of earlier entries are there too.
 */
const WRITTEN_BEFORE = {
  teams: {
    rows: `
      INSERT INTO "Secret" VALUES ('session', '${"5e".repeat(24)}');
      INSERT INTO "User" (id, name, color, email, "isAnonymous", "updatedAt")
        VALUES ('guest', 'Guest Heron', '#0a66ff', 'temp@guest.invalid', true, now());
      INSERT INTO "Session" (id, "userId", token, "expiresAt", "updatedAt")
        VALUES ('session', 'guest', 'oldsession', now() + interval '300 days', now());
      INSERT INTO "Project" (id, name, "ownerId", "logPosition", "deletedAt")
        VALUES ('bridge', '桥 🌉', 'guest', 2, NULL), ('deleted', 'Deleted', 'guest', 1, now());
      INSERT INTO "Snapshot" SELECT id, 1, decode('${SNAPSHOT}', 'base64') FROM "Project";
      INSERT INTO "LogEntry" VALUES ('bridge', 2, decode('${RENAMING}', 'base64'));
      INSERT INTO "Version" (id, "projectId", name, automatic, design, "authorId") VALUES
        ('named', 'bridge', 'Slack', false, '${JSON.stringify(designOf(cable("a", 0.1 + 0.2)))}', 'guest'),
        ('automatic', 'bridge', 'Before a restore', true, '${JSON.stringify(designOf())}', NULL);
      INSERT INTO "Link" (id, "projectId", token, role)
        VALUES ('toview', 'bridge', 'viewing', 'viewer'), ('toedit', 'bridge', 'editing', 'editor');`,

    async check(store) {
      const headers = cookieFor("oldsession", "5e".repeat(24));
      const roleOf = async (credentials, id = "bridge") =>
        (await store.authorize(credentials, id, "view")).role;
      expect(await store.sessions.identify(headers)).toMatchObject({ name: "Guest Heron", isGuest: true });
      expect(await roleOf({ headers })).toBe("owner");
      expect(await roleOf({ headers: new Headers(), token: "viewing" })).toBe("viewer");
      expect(await roleOf({ headers: new Headers(), token: "editing" })).toBe("editor");
      await expect(roleOf({ headers }, "deleted")).rejects.toMatchObject({ code: "not_found" });

      const live = designOf({ ...cable("a"), name: "Renamed" });
      expect(await store.projects.get("bridge")).toMatchObject({ name: "桥 🌉" });
      expect(await store.projects.design("bridge")).toEqual(live);
      expect((await store.versions.list("bridge", { limit: 10 })).versions).toMatchObject([
        { id: "automatic", automatic: true, author: null },
        { name: "Slack", note: "", automatic: false, author: { name: "Guest Heron" } },
      ]);

      const replaced = await store.versions.restore("bridge", "named", "guest");
      expect(await store.projects.design("bridge")).toEqual(designOf(cable("a", 0.1 + 0.2)));
      expect((await store.versions.get("bridge", replaced.id)).design).toEqual(live);
    },
  },
};

const migrations = await readMigrations();
const nameOf = ({ name }) => name.replace(/^\d+_/, "");

test("every migration has data from before it", () => {
  expect(Object.keys(WRITTEN_BEFORE)).toEqual(migrations.slice(1).map(nameOf));
});

test.each(Object.keys(WRITTEN_BEFORE))(
  "what was written before the migration %s opens whole",
  async (name) => {
    const { url, drop } = await createTestDatabase({ empty: true });
    onTestFinished(drop);
    const sql = await openSql(url);
    for (let applied = 1; applied < migrations.length; applied++) {
      await migrate(url, migrations.slice(0, applied));
      await sql.run(WRITTEN_BEFORE[nameOf(migrations[applied])].rows);
    }
    await migrate(url);
    const store = await openStore({ databaseUrl: url });
    onTestFinished(() => store.close());
    await WRITTEN_BEFORE[name].check(store);
  },
);
