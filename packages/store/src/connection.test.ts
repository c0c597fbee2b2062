import { expect, onTestFinished, test } from "vitest";
import { connect } from "./connection.ts";
import { withConnection } from "./database/connect.ts";
import { isOutage } from "./errors.ts";
import { createTestDatabase } from "./testing/database.ts";
import { relayTo } from "./testing/outage.ts";

async function connectToFreshDatabase() {
  const { url, drop } = await createTestDatabase({ empty: true });
  const database = connect(url);
  onTestFinished(async () => {
    await database.$disconnect();
    await drop();
  });
  return { database, url };
}

const failureOf = (promise) => promise.then(() => expect.unreachable()).catch((error) => error);

test("times are right on a database in another time zone", async () => {
  const { database, url } = await connectToFreshDatabase();
  await withConnection(url, (client) =>
    client.query(`ALTER DATABASE ${client.database} SET timezone = 'Asia/Tokyo'`),
  );
  expect(await database.$queryRaw`SELECT to_timestamp(0) AS time`).toEqual([{ time: new Date(0) }]);
});

test("a connection that PostgreSQL ends is an outage, in a transaction too, and a wrong query is not", async () => {
  const { database } = await connectToFreshDatabase();
  const terminate = (queries) => queries.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`;

  expect(isOutage(await failureOf(terminate(database)))).toBe(true);
  expect(isOutage(await failureOf(database.$transaction(terminate)))).toBe(true);
  const goingOn = database.$transaction((transaction) => failureOf(terminate(transaction)));
  expect(isOutage(await failureOf(goingOn))).toBe(true);
  expect(await database.$queryRaw`SELECT 1 AS one`).toEqual([{ one: 1 }]);

  expect(isOutage(await failureOf(database.$executeRaw`SELECT 1 / 0`))).toBe(false);
  expect(isOutage(await failureOf(database.project.count()))).toBe(false);
});

test("a database that is gone is an outage", async () => {
  const { url, drop } = await createTestDatabase({ empty: true });
  await drop();
  const database = connect(url);
  expect(isOutage(await failureOf(database.project.count()))).toBe(true);
  await database.$disconnect();
});

test("silence is an outage, and a transaction that it cuts off swallows no later write", async () => {
  const { database: direct, url } = await connectToFreshDatabase();
  await direct.$executeRaw`CREATE TABLE notes (note text)`;
  const relay = await relayTo(url);
  const database = connect(relay.url, 2_000);
  onTestFinished(() => database.$disconnect());
  const cutOff = database.$transaction(async (transaction) => {
    await transaction.$executeRaw`INSERT INTO notes VALUES ('cut off')`;
    relay.hang();
    await transaction.$executeRaw`SELECT`;
  });
  expect(isOutage(await failureOf(cutOff))).toBe(true);
  relay.start();
  await database.$executeRaw`INSERT INTO notes VALUES ('later')`;
  expect(await direct.$queryRaw`SELECT note FROM notes`).toEqual([{ note: "later" }]);
});
