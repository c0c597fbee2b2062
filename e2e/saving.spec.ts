import { CLOSE } from "../packages/document/src/protocol.ts";
import { test } from "./support/outages.ts";
import { expect } from "./support/server.ts";

test("the status says what the database has, of deletions too", async ({ site, team }) => {
  const { teammate, network, stored } = team;
  await teammate.sketch("Spline");
  await teammate.shows("Saved");
  expect(await stored()).toEqual(["Spline 1"]);

  await test.step("Saving, for as long as the write takes", async () => {
    await site.sql('BEGIN; LOCK "LogEntry" IN EXCLUSIVE MODE');
    await teammate.button("Spline 1").click();
    await teammate.page.keyboard.press("Delete");
    await expect(team.owner.shapes).toHaveCount(0);
    await teammate.shows("Saving");
    await site.sql("COMMIT");
    await teammate.shows("Saved");
    expect(await stored()).toEqual([]);
  });

  await test.step("Not saved, while the database is down", async () => {
    site.database.stop();
    await teammate.sketch("Bézier");
    await teammate.shows("Not saved");
    site.database.start();
    await teammate.shows("Saved");
    expect(await stored()).toEqual(["Bézier 1"]);
  });

  await test.step("Offline, while the network is", async () => {
    network.stop();
    await teammate.shows("Offline");
    await teammate.button("Bézier 1").click();
    await teammate.page.keyboard.press("Delete");
    await expect(teammate.shapes).toHaveCount(0);
    await teammate.shows("Offline");
    network.start();
    await teammate.shows("Saved");
    expect(await stored()).toEqual([]);
  });
});

test("editing goes on when the browser's storage fails, and the tab asks to stay open", async ({ team }) => {
  const { teammate, network, stored } = team;

  await test.step("when it fills up", async () => {
    await teammate.page.evaluate(() => {
      IDBObjectStore.prototype.add = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await teammate.sketch("Spline");
    await expect(teammate.page.getByText("No offline copy")).toBeVisible();
    await teammate.shows("Saved");
  });

  await test.step("when it is switched off", async () => {
    await teammate.page.addInitScript(() => {
      indexedDB.open = () => {
        throw new DOMException("Denied", "SecurityError");
      };
    });
    await teammate.page.reload();
    await expect(teammate.page.getByText("No offline copy")).toBeVisible();
    await expect(teammate.shapes).toHaveCount(1);
    network.stop();
    await teammate.sketch("Bézier");
    expect(await teammate.warnsOnLeaving()).toBe(true);
    network.start();
    await teammate.shows("Saved");
    expect(await teammate.warnsOnLeaving()).toBe(false);
    expect(await stored()).toEqual(["Bézier 1", "Spline 1"]);
  });
});

test("a passing refusal is explained and overcome, and a final one offers the work", async ({ team }) => {
  const { teammate } = team;
  const { page } = teammate;
  const sockets = [];
  await page.routeWebSocket(/\/sync\//, (socket) => {
    socket.connectToServer();
    sockets.push(socket);
  });
  await page.reload();
  await teammate.ready();
  await expect.poll(() => sockets.length).toBe(1);

  await sockets[0].close({ code: CLOSE.tooFast });
  await expect(page.getByText("faster than the server allows")).toBeVisible();
  await teammate.sketch("Spline");
  await teammate.shows("Saved");
  expect(await team.stored()).toEqual(["Spline 1"]);

  await sockets.at(-1).close({ code: CLOSE.documentTooLarge });
  await expect(page.getByRole("heading", { name: "This project is full" })).toBeVisible();
  await expect(teammate.button("Download your work")).toBeVisible();
});

test("a cursor goes on reload, with the network, and with its tab", async ({ team }) => {
  const { owner, teammate, network } = team;
  const cursors = owner.page.getByTestId("cursor");
  const people = owner.page.getByRole("list", { name: "People here" }).getByRole("listitem");

  await teammate.page.mouse.move(500, 120);
  await expect(cursors).toHaveCount(1);
  // The browser may report the resting pointer to the new page, so this counts people and not cursors.
  const before = await cursors.elementHandle();
  await teammate.page.reload();
  await teammate.ready();
  await before.waitForElementState("hidden");
  await expect(people).toHaveCount(1);

  await teammate.page.mouse.move(520, 120);
  await expect(cursors).toHaveCount(1);
  network.stop();
  await expect(cursors).toHaveCount(0);
  network.start();
  await expect(cursors).toHaveCount(1);

  await teammate.page.close();
  await expect(cursors).toHaveCount(0);
  await expect(people).toHaveCount(0);
});
