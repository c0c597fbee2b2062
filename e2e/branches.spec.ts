import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const arch = (name, left, top, alpha = 2) => ({
  id: name,
  name,
  curves: [
    {
      kind: "ah-bezier",
      alpha,
      points: [
        [left, 0],
        [left + 40, top],
        [left + 160, top],
        [left + 200, 0],
      ],
    },
  ],
});

test("an editor by link merges a branch, choosing between conflicts, and the owner sees it live", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server, [arch("Cable", -250, 100), arch("Deck", 0, 100)]);
  const { projectId } = owner;
  const post = async ({ page }, path, data?) =>
    (await page.request.post(`${server.url}/api/projects/${path}`, { data })).json();
  const write = async (person, id, shapes) => {
    const design = { format: "tautline", version: 1, units: "mm", shapes };
    const version = await post(person, `${id}/versions`, { name: "Edit", design });
    await post(person, `${id}/versions/${version.id}/restore`);
  };
  await post(owner, `${projectId}/versions`, { name: "First" });
  const editor = await owner.invite();
  const link = new URL(editor.page.url()).pathname;
  const { page } = editor;
  await editor.button("Versions").click();
  await editor.button("Actions for First").click();
  await page.getByRole("menuitem", { name: "Branch…" }).click();
  await page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill("Taut");
  await editor.button("Create branch").click();
  await page.waitForURL("**/p/*");
  const branch = { id: editor.projectId };
  await write(owner, projectId, [arch("Cable", -250, 100, 3), arch("Deck", 0, 60)]);
  await write(editor, branch.id, [
    arch("Cable", -250, 160, 9),
    arch("Arch", 0, -120),
    arch("Stay", -250, -60),
  ]);

  await page.goto(server.url + link);
  await editor.button("Branches").click();
  await page.getByRole("link", { name: /^Taut/ }).click();
  await page.waitForURL(`**/p/${branch.id}`);
  await editor.button("Branches").click();
  await expect(page.getByRole("link", { name: "Study" })).toHaveAttribute("href", link);
  await editor.button("Merge into Study…").click();
  const changes = page.getByRole("list", { name: "Changes" });
  const choose = (shape, side) =>
    page.getByRole("group", { name: new RegExp(`^${shape}`) }).getByRole("radio", { name: side });
  await expect(changes).toContainText("Cable: 2 points moved");
  await expect(editor.button("Merge")).toBeDisabled();
  await editor.button("All from branch").click();
  await expect(changes).toContainText("Cable: alpha 3 → 9, 2 points moved, largest deviation");
  await expect(changes).toContainText("Deck: removed");

  await test.step("a conflict that changes meanwhile is asked again, and the other choice stays", async () => {
    await write(owner, projectId, [arch("Cable", -250, 100, 3), arch("Deck", 0, 30)]);
    await editor.button("Merge").click();
    await expect(page.getByText("The conflicts have changed since the preview.")).toBeVisible();
    await expect(choose("Cable", "This branch")).toBeChecked();
    await expect(editor.button("Merge")).toBeDisabled();
    await choose("Deck", "Study").check();
    await editor.button("Merge").click();
  });

  await expect(page.getByText("Merged into Study.")).toBeVisible();
  await expect(owner.shapes).toHaveCount(4);
  const { shapes } = await owner.design(projectId);
  for (const shape of [arch("Cable", -250, 160, 9), arch("Deck", 0, 30)]) {
    expect(shapes.find(({ id }) => id === shape.id)).toMatchObject(shape);
  }
  expect([...owner.errors, ...editor.errors]).toEqual([]);
});
