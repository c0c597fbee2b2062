import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const shape = (name, y) => ({
  id: name,
  name,
  curves: [
    {
      kind: "ah-bezier",
      alpha: 2,
      points: [
        [0, y],
        [60, y - 80],
        [200, y - 80],
        [260, y],
      ],
    },
  ],
});

test("versions are saved, previewed, compared with live work, and restored shape by shape", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server, [
    shape("Cable", 0),
    shape("Deck", 60),
    shape("Rail", 120),
  ]);
  const teammate = await owner.invite();
  const { page } = owner;
  const entry = (person, name) =>
    person.page.getByRole("region", { name: "Saved versions" }).getByRole("button", { name });
  const lines = (person) => person.page.getByRole("list", { name: "Differences" }).getByRole("listitem");
  const alphas = async () => (await owner.curves()).map(({ alpha }) => alpha);

  await test.step("a version holds a half-typed field", async () => {
    await owner.button("Cable").click();
    await owner.field("Alpha").fill("3");
    await page.keyboard.press("ControlOrMeta+s");
    await expect(owner.field("Version name")).toBeFocused();
    await page.keyboard.type("Slack <b> 🌉");
    await owner.field("Note").fill("For the first review");
    await owner.button("Save version").click();
    await expect(entry(owner, /^Slack <b> 🌉/)).toContainText("For the first review");
  });

  await test.step("a preview is one's own, and edits nothing", async () => {
    await entry(owner, /^Slack/).click();
    await expect(page.getByRole("img", { name: "Preview of Slack <b> 🌉" })).toBeVisible();
    await expect(page.getByRole("toolbar", { name: "Tools" })).toBeHidden();
    for (const key of ["Delete", "ControlOrMeta+z", "ControlOrMeta+d"]) await page.keyboard.press(key);
    expect(await alphas()).toEqual([3, 2, 2]);
    await expect(teammate.button("Back to live")).toBeHidden();
  });

  await test.step("a comparison follows a teammate's edits", async () => {
    await owner.button("Compare").click();
    await expect(page.getByText("No differences.")).toBeVisible();
    await teammate.button("Cable").click();
    await teammate.field("Alpha").fill("5");
    await teammate.field("Alpha").press("Enter");
    await teammate.button("Deck").click();
    await teammate.page.keyboard.press("Delete");
    await expect(lines(owner)).toHaveCount(2);
    await expect(lines(owner).filter({ hasText: "Cable" })).toHaveText(
      /^Cable: alpha 3 → 5, largest deviation/,
    );
  });

  await test.step("one shape comes back, and the other change stays", async () => {
    await lines(owner).getByRole("button", { name: /^Deck/ }).click();
    await owner.button("Restore this shape").click();
    await expect(lines(owner)).toHaveCount(1);
    await expect(teammate.shapes).toHaveCount(3);
    expect(await alphas()).toEqual([5, 2, 2]);
    await page.keyboard.press("Escape");
    await expect(owner.button("Undo")).toBeEnabled();
  });

  await test.step("all is restored, and an automatic version is named", async () => {
    await entry(owner, /^Slack/).click();
    await owner.button("Restore").click();
    await owner.button("Restore version").click();
    await expect(owner.button("Back to live")).toBeHidden();
    expect(await alphas()).toEqual([3, 2, 2]);
    await owner.button("2 automatic versions").click();
    await entry(owner, /^Actions for Before restoring “Slack/).click();
    await page.getByRole("menuitem", { name: "Name and keep…" }).click();
    await page.getByRole("dialog").getByRole("textbox", { name: "Version name" }).fill("Taut");
    await owner.button("Save").click();
    await page.getByRole("switch", { name: "Only named versions" }).click();
    await expect(entry(owner, /^Actions for/)).toHaveCount(2);
  });

  const viewer = await owner.invite("viewer");

  await test.step("a viewer compares two versions, and can change none", async () => {
    await viewer.button("Versions").click();
    await entry(viewer, /^Taut/).click();
    await entry(viewer, /^Actions for Slack/).click();
    await expect(viewer.page.getByRole("menuitem", { name: /Restore|Rename|Share/ })).toHaveCount(0);
    await viewer.page.getByRole("menuitem", { name: "Compare with the one shown" }).click();
    await lines(viewer)
      .getByRole("button", { name: /^Cable: alpha 3 → 5/ })
      .click();
    await expect(viewer.button("Restore this shape")).toBeHidden();
    await viewer.button("Back to live").click();
    await viewer.ready();
    await expect(viewer.button("Undo")).toBeHidden();
  });

  expect([owner, teammate, viewer].flatMap(({ errors }) => errors)).toEqual([]);
});
