import { createCurve, deviation, nearest } from "@tautline/geometry";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const points = [
  [-240, 0],
  [-180, 140],
  [-70, 150],
  [0, -30],
  [90, -60],
  [160, 90],
  [240, 20],
];
const wave = { kind: "ah-spline", degree: 3, alpha: 0, points };
const original = createCurve(wave);

test("a curve takes knots, corners and points, is split and joined, and asks before it changes kind", async ({
  browser,
  server,
}) => {
  const person = await Person.withDesign(browser, server, [{ name: "Wave", curves: [wave] }]);
  const { page } = person;
  const first = async () => (await person.curves())[0];
  const strays = async () => deviation(createCurve(await first()), original);
  const undo = async () => {
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(first).toEqual(wave);
  };

  await page.mouse.dblclick(...(await person.pixel(original.point(1.5))));
  await expect.poll(async () => (await first()).points.length).toBe(8);
  expect(await strays()).toBeLessThan(1e-8);
  await page.getByRole("slider", { name: "Knot 2" }).press("Delete");
  await expect.poll(async () => (await first()).points.length).toBe(7);
  expect(await strays()).toBeLessThan(1e-8);
  await page.getByRole("slider", { name: "Knot 2" }).blur();
  await page.keyboard.press("ControlOrMeta+z");
  await undo();

  await person.holdSlider("Knot 2", 25);
  await page.mouse.up();
  await expect.poll(async () => (await first()).knots?.[5]).toBeGreaterThan(2.3);
  await undo();

  await page.mouse.dblclick(...(await person.pixel(points[3])));
  await expect(page.getByRole("switch", { name: "Corner" })).toBeChecked();
  await expect.poll(async () => nearest(createCurve(await first()), points[3]).distance).toBeLessThan(1e-8);
  await undo();

  await page.keyboard.press("n");
  await page.mouse.click(...(await person.pixel([240, -100])));
  await expect.poll(async () => (await first()).points.length).toBe(8);
  await page.keyboard.press("Delete");
  await expect.poll(first).toEqual(wave);

  await page.keyboard.press("x");
  await page.mouse.click(...(await person.pixel(original.point(2.5))));
  await expect.poll(async () => (await person.curves()).length).toBe(2);
  await page.keyboard.press("ControlOrMeta+j");
  await expect.poll(async () => (await person.curves()).length).toBe(1);
  expect(await strays()).toBeLessThan(1e-8);

  await page
    .getByRole("region", { name: "Curve", exact: true })
    .getByRole("combobox", { name: "Kind" })
    .click();
  await page.getByRole("option", { name: "Bézier", exact: true }).click();
  const warning = await page
    .getByRole("region", { name: "Change to Bézier" })
    .getByRole("status")
    .textContent();
  expect((await first()).kind).toBe("ah-spline");
  await expect(person.button("Apply")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await first()).kind).toBe("ah-bezier");
  expect(await strays()).toBeCloseTo(Number(warning.match(/up to (\S+) mm/)[1]), 2);
  expect(person.errors).toEqual([]);
});
