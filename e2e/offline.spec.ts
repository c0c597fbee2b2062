import { readFile } from "node:fs/promises";
import { test } from "./support/outages.ts";
import { expect } from "./support/server.ts";

const heading = (person, name) => expect(person.page.getByRole("heading", { name })).toBeVisible();

/** The names of the shapes in the file that the page offers. */
async function download(person) {
  const [file] = await Promise.all([
    person.page.waitForEvent("download"),
    person.button("Download your work").click(),
  ]);
  expect(file.suggestedFilename()).toMatch(/^Untitled.*\.tautline\.json$/);
  return JSON.parse(await readFile(await file.path(), "utf8")).shapes.map(({ name }) => name);
}

async function sketchOffline({ teammate, network }) {
  network.stop();
  await teammate.shows("Offline");
  await teammate.sketch("Spline");
  await teammate.safeToClose();
}

test("work of two tabs survives closing them, reopens with no network, and merges", async ({ team }) => {
  const { owner, teammate, network, url, stored } = team;
  await teammate.page.evaluate(() => navigator.serviceWorker.ready);
  const second = await teammate.openTab(url);
  await second.ready();
  await sketchOffline(team);
  await expect(second.shapes).toHaveCount(1);
  await second.sketch("Bézier");
  await second.safeToClose();
  for (const { page } of [teammate, second]) await page.close();
  await owner.sketch("Quasi-Bézier");

  const later = await teammate.openTab(new URL("/", url).href);
  await heading(later, "Your projects could not be loaded");
  await later.page.getByRole("list", { name: "On this device" }).getByRole("link").click();
  await expect(later.shapes).toHaveCount(2);
  await later.shows("Offline");
  network.start();
  await later.shows("Saved");
  expect(await stored()).toEqual(["Bézier 1", "Quasi-Bézier 1", "Spline 1"]);
  for (const person of [owner, later]) await expect(person.shapes).toHaveCount(3);

  await later.page.getByRole("link").first().click();
  await expect(later.button("New project")).toBeVisible();
  await expect(later.page.getByText("Unsent work")).toHaveCount(0);
});

test("after a link is revoked the work is offered, on a later visit too", async ({ team }) => {
  const { owner, teammate, network, stored } = team;
  await sketchOffline(team);
  for (const name of ["Share", "Revoke editor link", "Revoke link"]) await owner.button(name).click();
  await expect(owner.button("Revoke link")).toHaveCount(0);
  network.start();
  await heading(teammate, "This link was revoked, or has expired");
  expect(await download(teammate)).toEqual(["Spline 1"]);

  await teammate.page.getByRole("link", { name: "Go to your projects" }).click();
  await teammate.page.getByRole("list", { name: "Unsent work" }).getByRole("link").click();
  await heading(teammate, "This link does not work");
  expect(await download(teammate)).toEqual(["Spline 1"]);
  await teammate.button("Keep as a new project").click();
  await expect(teammate.shapes).toHaveText(["Spline 1"]);
  expect(await stored()).toEqual([]);
});

test("after the project is deleted the work is offered, until it is discarded", async ({ site, team }) => {
  const { owner, teammate, network, projectId } = team;
  await sketchOffline(team);
  await owner.page.request.delete(`${site.url}/api/projects/${projectId}`);
  await heading(owner, "This project was deleted");
  network.start();
  await heading(teammate, "This project was deleted");
  expect(await download(teammate)).toEqual(["Spline 1"]);

  await teammate.page.reload();
  expect(await download(teammate)).toEqual(["Spline 1"]);
  await teammate.button("Remove from this device").click();
  await Promise.all([teammate.page.waitForEvent("load"), teammate.button("Discard").click()]);
  await heading(teammate, "This link does not work");
  await expect(teammate.button("Download your work")).toHaveCount(0);
});

test("what was drawn as a viewer is sent neither by another link nor on promotion", async ({
  site,
  team,
}) => {
  const { owner, teammate, network, projectId, link, stored } = team;
  const setRole = (role) => site.sql('UPDATE "Link" SET role = $1 WHERE "projectId" = $2', [role, projectId]);
  await setRole("viewer");
  await sketchOffline(team);
  network.start();
  await heading(teammate, "Your edits cannot be sent");

  const other = await teammate.openTab(await link("editor"));
  await other.sketch("Bézier");
  await other.shows("Saved");
  expect(await stored()).toEqual(["Bézier 1"]);

  await setRole("editor");
  await teammate.page.reload();
  await heading(teammate, "Your edits cannot be sent");
  expect(await download(teammate)).toEqual(["Spline 1"]);
  await teammate.button("Back to the saved design").click();
  await teammate.button("Discard").click();
  await teammate.sketch("Quasi-Bézier");
  await teammate.shows("Saved");
  expect(await stored()).toEqual(["Bézier 1", "Quasi-Bézier 1"]);
  await expect(owner.shapes).toHaveCount(2);
});

test("a member is not sent past the work that they left unsent under a link", async ({ team, site }) => {
  const { owner, teammate, network, projectId, url } = team;
  await sketchOffline(team);
  await teammate.page.goto("about:blank");
  const { request } = owner.page;
  const project = `${site.url}/api/projects/${projectId}`;
  const [link] = (await (await request.get(`${project}/links`)).json()).links;
  const [visitor] = (await (await request.get(`${project}/visitors`)).json()).visitors;
  await expect(await request.patch(`${project}/links/${link.id}`, { data: { role: "viewer" } })).toBeOK();
  await expect(
    await request.post(`${project}/visitors/${visitor.id}/admit`, { data: { role: "editor" } }),
  ).toBeOK();
  network.start();
  await teammate.page.goto(url);
  await heading(teammate, "Your edits cannot be sent");
  expect(await download(teammate)).toEqual(["Spline 1"]);
});
