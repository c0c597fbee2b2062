import { expect, test } from "vitest";
import { openSql } from "../testing/sql.ts";
import { openTestStores } from "../testing/store.ts";

const { store, second, url } = await openTestStores();
const password = "correct horse";

const sending = (cookies) =>
  new Headers({ Cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; ") });
const projectOf = async (user) => (await store.projects.create({ ownerId: user.id, name: "Bridge" })).id;

async function newGuest() {
  const { user, cookies } = await store.sessions.resumeOrStart(new Headers());
  return { ...user, headers: sending(cookies) };
}

const addMember = (sql, projectId, user, role) =>
  sql.run(`INSERT INTO "Member" ("projectId", "userId", role) VALUES ($1, $2, $3)`, projectId, user.id, role);
const addVisit = (sql, linkId, user) => sql.run(`INSERT INTO "LinkVisit" VALUES ($1, $2)`, linkId, user.id);

/** A guest with a row in every table that can name a person. */
async function busyGuest(sql) {
  const guest = await newGuest();
  const [own, binned, other] = [
    await projectOf(guest),
    await projectOf(guest),
    await projectOf(await newGuest()),
  ];
  await sql.run(`UPDATE "Project" SET "deletedAt" = now() WHERE id = $1`, binned);
  await addMember(sql, other, guest, "commenter");
  for (const statement of [
    `"Version" (id, "projectId", name, design, "authorId") VALUES ($1, $1, 'First', '{}', $2)`,
    `"Thread" (id, "projectId", pin, "resolvedById") VALUES ($1, $1, '{}', $2)`,
    `"Comment" (id, "threadId", text, "authorId") VALUES ($1, $1, 'Too slack', $2)`,
  ]) {
    await sql.run(`INSERT INTO ${statement}`, other, guest.id);
  }
  await sql.run(`INSERT INTO "Link" (id, "projectId", token, role) VALUES ($1, $1, $1, 'viewer')`, other);
  await addVisit(sql, other, guest);
  await store.tokens.create(guest.id, "Script");
  return { guest, own, other, linkId: other };
}

/** Counts the rows that name a user, by every foreign key that the database has, but for their logins. */
async function belongings(sql, user) {
  const keys = await sql.run(`
    SELECT conrelid::regclass::text AS "table", attname AS "column" FROM pg_constraint
    JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
    WHERE confrelid = '"User"'::regclass AND conrelid NOT IN ('"Session"'::regclass, '"Account"'::regclass)`);
  const counts = {};
  for (const { table, column } of keys) {
    counts[`${table}.${column}`] = (
      await sql.run(`SELECT FROM ${table} WHERE "${column}" = $1`, user.id)
    ).length;
  }
  return counts;
}

test("signing up moves every row that names the guest, and ends the guest's session", async () => {
  const sql = await openSql(url);
  const { guest } = await busyGuest(sql);
  const before = await belongings(sql, guest);
  expect(
    Object.keys(before).filter((key) => before[key] === 0),
    "relations that busyGuest must fill",
  ).toEqual([]);
  expect(before['"Project".ownerId']).toBe(2);

  const { user, cookies } = await store.accounts.signUp(guest.headers, {
    email: "ada@example.com",
    password,
  });
  expect(user).toMatchObject({ name: "ada", color: guest.color, isGuest: false });
  expect(await belongings(sql, user)).toEqual(before);
  expect(await second.sessions.identify(sending(cookies))).toEqual(user);
  expect(await second.sessions.identify(guest.headers)).toBeNull();
});

test("a sign-in that fails moves nothing; one that works keeps the higher role, and no owner as a member", async () => {
  const sql = await openSql(url);
  const login = { email: "bo@example.com", password };
  const { user } = await store.accounts.signUp(new Headers(), login);
  const { guest, own, other, linkId } = await busyGuest(sql);
  const [accounts, third] = [await projectOf(user), await projectOf(await newGuest())];
  await addMember(sql, own, user, "viewer");
  await addMember(sql, accounts, guest, "editor");
  await addMember(sql, other, user, "viewer");
  await addMember(sql, third, user, "editor");
  await addMember(sql, third, guest, "commenter");
  await addVisit(sql, linkId, user);
  const before = await belongings(sql, guest);

  await expect(store.accounts.signIn(guest.headers, { ...login, password: "wrong" })).rejects.toThrow(
    "is wrong",
  );
  // Fails late, when the projects and comments have moved.
  await sql.run(`ALTER TABLE "LinkVisit" ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  await expect(store.accounts.signIn(guest.headers, login)).rejects.toThrow("broken");
  await sql.run(`ALTER TABLE "LinkVisit" DROP CONSTRAINT broken`);
  expect(await belongings(sql, guest)).toEqual(before);
  expect((await store.sessions.identify(guest.headers)).id).toBe(guest.id);

  await Promise.all([store, second].map(({ accounts }) => accounts.signIn(guest.headers, login)));
  expect(
    await sql.run(`SELECT "projectId", role FROM "Member" WHERE "userId" = $1 ORDER BY role`, user.id),
  ).toEqual([
    { projectId: other, role: "commenter" },
    { projectId: third, role: "editor" },
  ]);
  expect(await belongings(sql, user)).toEqual({ ...before, '"Project".ownerId': 3, '"Member".userId': 2 });
});

test("a row that is being written for the guest is waited for, and moved too", async () => {
  const [writer, sql] = [await openSql(url), await openSql(url)];
  const { guest, other } = await busyGuest(sql);
  await writer.run("BEGIN");
  await writer.run(
    `INSERT INTO "Comment" (id, "threadId", text, "authorId") VALUES ('late', $1, 'Late', $2)`,
    other,
    guest.id,
  );
  const signingUp = store.accounts.signUp(guest.headers, { email: "cy@example.com", password });
  await sql.untilBlocked(1);
  await writer.run("COMMIT");
  const { user } = await signingUp;
  expect(await sql.run(`SELECT "authorId" FROM "Comment" WHERE id = 'late'`)).toEqual([
    { authorId: user.id },
  ]);
});
