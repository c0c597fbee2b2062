import { createCurve, nearest, neutralMatrix } from "../packages/geometry/src/index.ts";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const spline = {
  kind: "ah-spline",
  degree: 3,
  alpha: 0,
  points: Array.from({ length: 11 }, (_, i) => [60 * i - 300, i % 2 ? 240 : 40]),
};
const quasi = {
  kind: "quasi-bezier",
  matrix: neutralMatrix(4, 3),
  points: [
    [-200, -240],
    [-100, -40],
    [100, -40],
    [200, -240],
  ],
};

test("curves are pulled, tensioned and given a matrix, live, while their control points stay put", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server, [{ curves: [spline] }, { curves: [quasi] }]);
  const teammate = await owner.invite();
  const { page } = owner;
  const saved = (index, read) => expect.poll(async () => read((await owner.curves())[index]));
  const gapTo = (target) => (spec) => nearest(createCurve(spec), target).distance;
  const crest = createCurve(spline).point(4);
  const target = [0, 215];

  await test.step("Pull follows the pointer, and a teammate sees it before the release", async () => {
    await teammate.page.mouse.click(...(await teammate.pixel(crest)));
    await page.keyboard.press("u");
    await owner.hold(await owner.pixel(crest), await owner.pixel(target));
    await expect(teammate.field("Alpha")).not.toHaveValue("0");
    await page.mouse.up();
    await saved(0, gapTo(target)).toBeLessThan(1);
    await page.keyboard.press("ControlOrMeta+z");
    await saved(0, (spec) => spec).toEqual(spline);
  });

  await test.step("with Alt, only the local stretch moves", async () => {
    await page.keyboard.down("Alt");
    await owner.hold(await owner.pixel(crest), await owner.pixel(target));
    await page.mouse.up();
    await page.keyboard.up("Alt");
    await saved(0, gapTo(target)).toBeLessThan(1);
    await saved(0, ({ alpha }) => alpha.filter(Boolean).length).toBe(5);
    await expect(owner.field("Alpha")).toHaveAttribute("placeholder", "Mixed");
    await owner.button("Reset to neutral").click();
  });

  await test.step("a typed target is reached exactly, or the gap is told", async () => {
    await owner.field("Target X").fill("0");
    await owner.field("Target Y").fill("220,5");
    await owner.field("Target Y").press("Enter");
    await saved(0, gapTo([0, 220.5])).toBeLessThan(1e-6);
    await owner.field("Target Y").fill("300");
    await owner.button("Pull to target").click();
    await expect(page.getByText("Out of reach: the curve came within 60.2 mm.")).toBeVisible();
    await owner.button("Reset to neutral").click();
    await page.keyboard.press("v");
  });

  await test.step("the tension slider has a detent, and Escape cancels its drag", async () => {
    await owner.holdSlider("Tension", 3);
    await page.mouse.up();
    await expect(owner.field("Alpha")).toHaveValue("0");
    await owner.holdSlider("Tension", 70);
    await expect(teammate.field("Alpha")).not.toHaveValue("0");
    await page.keyboard.press("Escape");
    await page.mouse.move(1400, 300);
    await page.mouse.up();
    for (const person of [owner, teammate]) await expect(person.field("Alpha")).toHaveValue("0");
  });

  await test.step("chosen intervals take tension alone, by keyboard too", async () => {
    const intervals = page.getByRole("listbox", { name: "Intervals" }).getByRole("option");
    await intervals.nth(1).click();
    await intervals.nth(3).click({ modifiers: ["Shift"] });
    await page.getByRole("slider", { name: "Tension" }).press("End");
    await saved(0, ({ alpha }) => alpha).toEqual([0, 0, 0, 0, 1000, 1000, 1000, 0, 0, 0, 0, 0, 0, 0]);
  });

  await test.step("a matrix slider lights its entry, and a higher degree keeps the shape", async () => {
    await page.mouse.click(...(await owner.pixel([0, -90])));
    await page.getByRole("slider", { name: "Row 2, point 0" }).press("End");
    await expect(page.locator("td[data-role=in-hand]")).toHaveText("0.5");
    await page.getByRole("combobox", { name: "Degree" }).first().click();
    await page.getByRole("option", { name: "7", exact: true }).click();
    await saved(1, ({ matrix }) => matrix.length).toBe(8);
    // The middle row has 3/8 of the say at the middle, and now gives it all to the end points.
    await saved(1, gapTo([0, -165])).toBeLessThan(1e-9);
  });

  expect((await owner.curves()).map(({ points }) => points)).toEqual([spline.points, quasi.points]);
  expect([...owner.errors, ...teammate.errors]).toEqual([]);
});
