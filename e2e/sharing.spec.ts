import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

async function choose(person, within, field, option) {
  await within.getByRole("combobox", { name: field, exact: true }).click();
  await person.page.getByRole("option", { name: option }).click();
}

const tab = (person, name) => person.page.getByRole("tab", { name }).click();
const rows = (person, name) => person.page.getByRole("list", { name, exact: true }).getByRole("listitem");
const heading = (person, name) => expect(person.page.getByRole("heading", { name })).toBeVisible();

test("the owner shares by link and by membership, and each change reaches open pages", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server);
  const address = owner.page.url();
  const url = await owner.link("editor");
  const other = await Person.open(browser, url);
  await other.ready();
  const viewOnly = other.page.getByRole("heading", { name: "Study" });
  const link = rows(owner, "Links");
  await owner.button("Share").click();

  await test.step("a link's role is lowered", async () => {
    await expect(other.field("Project name")).toBeVisible();
    await choose(owner, link, "Role", "Viewer");
    await expect(viewOnly).toBeVisible();
    await expect(other.page.getByText("Your role is now viewer")).toBeVisible();
  });

  await test.step("the embed code holds the viewer's link", async () => {
    await tab(owner, "Embed");
    await expect(owner.field("Embed code")).toHaveValue(
      new RegExp(`^<iframe src="${url.replace("/s/", "/embed/")}"`),
    );
  });

  await test.step("a visitor becomes a member, whom the link then sends on with their own role", async () => {
    await tab(owner, "People");
    await rows(owner, "Came by a link").getByRole("button", { name: "Make member" }).click();
    const member = rows(owner, "Members").nth(1);
    await choose(owner, member, "Role", "Editor");
    await expect(member).toContainText("Editor");
    await other.page.reload();
    await expect(other.page).toHaveURL(address);
    await expect(other.field("Project name")).toBeVisible();
    await choose(owner, member, "Role", "Commenter");
    await expect(viewOnly).toBeVisible();
    await member.getByRole("button", { name: "Remove" }).click();
    await owner.button("Remove member").click();
    await heading(other, "Your access has ended");
  });

  await test.step("an account is invited by email", async () => {
    const data = { email: "sharing@example.com", password: "a long password", name: "Invited 🌉" };
    await owner.field("Email").fill("Sharing@example.com");
    await owner.button("Invite").click();
    await expect(owner.page.getByText("No account has the email")).toBeVisible();
    await other.page.request.post(`${server.url}/api/me/sign-up`, { data });
    await owner.button("Invite").click();
    await expect(rows(owner, "Members").nth(1)).toContainText("Invited 🌉sharing@example.com");
  });

  await test.step("a link expires, and is renewed", async () => {
    await tab(owner, "Links");
    const links = `${server.url}/api/projects/${owner.projectId}/links`;
    const [{ id }] = (await (await owner.page.request.get(links)).json()).links;
    const expireSoon = () =>
      owner.page.request.patch(`${links}/${id}`, { data: { expiresAt: new Date(Date.now() + 500) } });
    await expect.poll(async () => (await expireSoon()).ok()).toBe(true);
    await expect(link.getByText("Expired")).toBeVisible();
    await choose(owner, link, "Expiry", "On a date…");
    await owner.page.getByLabel("Date and time").fill("2099-05-01T12:00");
    await owner.button("Set expiry").click();
    await expect(link).toContainText("2099");
    await expect(link.getByText("Expired")).toBeHidden();
  });

  expect([...owner.errors, ...other.errors]).toEqual([]);
});
