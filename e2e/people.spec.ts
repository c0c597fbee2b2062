import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const [email, password] = ["ada@example.com", "correct horse"];

async function fromAccountMenu({ page }: Person, name: string) {
  await page.getByRole("button", { name: /^Account: / }).click();
  await page.getByRole("menuitem", { name }).click();
}

async function submit(person: Person, button: string, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) {
    await person.page.getByLabel(label, { exact: true }).fill(value);
  }
  await person.button(button).click();
}

test("a guest takes a name, signs up beside an open editor, signs in elsewhere, and signs out", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server);
  const address = owner.page.url();
  const teammate = await owner.invite();
  await owner.sketch("Bézier");

  await fromAccountMenu(owner, "Name and colour");
  await owner.page.getByRole("radio", { name: "Violet" }).check();
  await submit(owner, "Save", { Name: "Ada 🌉" });
  await expect(teammate.button("Follow Ada 🌉").getByRole("img")).toHaveCSS(
    "background-color",
    "rgb(109, 40, 217)",
  );

  await fromAccountMenu(owner, "Sign out");
  await expect(owner.page.getByRole("dialog", { name: "Sign out and lose your projects?" })).toBeVisible();
  await owner.button("Cancel").click();

  const tab = await owner.openTab(`${server.url}/account`);
  await tab.page.getByRole("complementary", { name: "Guest" }).getByRole("link", { name: "Sign up" }).click();
  await submit(tab, "Sign up", { Email: email, Password: password });
  await expect(tab.page.getByText(email)).toBeVisible();

  await tab.button("Change name and colour").click();
  await submit(tab, "Save", { Name: "Ada L" });
  await expect(teammate.button("Follow Ada L")).toBeVisible();
  await teammate.page.close();

  // The editor has lived through both, with its undo history, and still saves.
  expect(await owner.curves()).toHaveLength(1);
  await owner.page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => owner.curves()).toHaveLength(0);

  const elsewhere = await Person.open(browser, address);
  await elsewhere.page.getByRole("link", { name: "Sign in" }).click();
  await submit(elsewhere, "Sign in", { Email: email, Password: "wrong" });
  await expect(elsewhere.page.getByText("The email address or the password is wrong.")).toBeVisible();
  await submit(elsewhere, "Sign in", { Password: password });
  await elsewhere.ready();
  expect(elsewhere.page.url()).toBe(address);

  await submit(tab, "Create token", { "Token name": "Nightly" });
  await expect(tab.field("Your new token")).toHaveValue(/^tlp_/);
  await submit(tab, "Change password", { "Current password": password, "New password": "battery staple" });
  await expect(elsewhere.page.getByRole("heading", { name: "Your access has ended" })).toBeVisible();
  await tab.button("Revoke Nightly").click();
  await tab.button("Revoke").click();
  await expect(tab.field("Your new token")).toBeHidden();

  await owner.page.context().setOffline(true);
  await owner.sketch("Bézier");
  await fromAccountMenu(tab, "Sign out");
  await expect(tab.page.getByRole("dialog").getByRole("link", { name: "Study" })).toBeVisible();
  await tab.button("Cancel").click();
  await owner.page.context().setOffline(false);
  expect(await owner.curves()).toHaveLength(1);

  await fromAccountMenu(tab, "Sign out");
  await expect(owner.page).toHaveURL(`${server.url}/`);
  const kept = () =>
    owner.page.evaluate(async () =>
      [...Object.keys(localStorage), ...(await indexedDB.databases()).map(({ name }) => name)].join(),
    );
  await expect.poll(kept).not.toContain("tautline-copy/");
  expect([...owner.errors, ...elsewhere.errors]).toEqual([]);
});
