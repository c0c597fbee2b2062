import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const arch = { curves: [{ kind: "ah-bezier", points: [0, 1, 2].map((at) => [50 * at, 80 * (at % 2)]) }] };

const cards = (person: Person) => person.page.getByRole("list", { name: "Projects" }).getByRole("listitem");

async function choose(person: Person, menu: string, item: string) {
  await person.button(menu).click();
  await person.page.getByRole("menuitem", { name: item }).click();
}

test("projects are found, shared, duplicated, binned and brought back", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server, [arch]);
  const { page } = owner;
  const viewer = await owner.invite("viewer");

  await test.step("a visited link is shared with me, and a viewer's duplicate is their own", async () => {
    await choose(viewer, "Project actions", "Duplicate");
    await expect(viewer.field("Project name")).toHaveValue("Study (copy)");
    await viewer.page.goto(server.url);
    await expect(cards(viewer)).toHaveCount(2);
    await viewer.page.goto(`${server.url}/?filter=shared`);
    await expect(cards(viewer)).toHaveText([/Can view.*Study.*Owned by/]);
    await expect(cards(viewer).locator("img")).toHaveJSProperty("naturalWidth", 320);
    await expect(cards(viewer).getByRole("link")).toHaveAttribute("href", /^\/s\//);
    await viewer.page.close();
  });

  await test.step("moving to the bin from the editor can be undone", async () => {
    await choose(owner, "Project actions", "Move to bin");
    await expect(page.getByRole("heading", { name: "No projects" })).toBeVisible();
    await owner.button("Undo").click();
    await expect(cards(owner)).toHaveText([/Study/]);
  });

  await test.step("rename, restore and delete for ever", async () => {
    await choose(owner, "Actions for Study", "Rename");
    await owner.field("New name").fill("Мост <b>");
    await page.keyboard.press("Enter");
    await choose(owner, "Actions for Мост <b>", "Duplicate");
    await choose(owner, "Actions for Мост <b> (copy)", "Move to bin");
    await expect(cards(owner)).toHaveCount(1);
    await choose(owner, "Actions for Мост <b>", "Move to bin");
    await expect(cards(owner)).toHaveCount(0);
    await owner.button("Bin").click();
    await choose(owner, "Actions for Мост <b>", "Restore");
    await expect(cards(owner)).toHaveCount(1);
    await choose(owner, "Actions for Мост <b> (copy)", "Delete for ever");
    await owner.button("Delete for ever").click();
    await expect(page.getByText("The bin is empty")).toBeVisible();
    await page.goBack();
    await expect(cards(owner)).toHaveText([/Мост <b>/]);
  });

  await test.step("scrolling brings the next page, and a search survives a reload", async () => {
    for (let at = 0; at < 50; at++) {
      await page.request.post(`${server.url}/api/projects`, { data: { name: `Rib ${at}` } });
    }
    await page.reload();
    await expect(cards(owner)).toHaveCount(48);
    await cards(owner).last().scrollIntoViewIfNeeded();
    await expect(cards(owner)).toHaveCount(51);
    await page.getByRole("searchbox").fill("мОСТ");
    await expect(cards(owner)).toHaveText([/Мост/]);
    await page.reload();
    await expect(page.getByRole("searchbox")).toHaveValue("мОСТ");
    await expect(cards(owner)).toHaveText([/Мост/]);
  });
});
