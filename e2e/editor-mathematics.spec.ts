import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

test("an example becomes a project, whose mathematics can be seen and measured", async ({
  browser,
  server,
}) => {
  const owner = await Person.open(browser, server.url);
  const { page } = owner;
  await owner.button("New from example").click();
  await page.getByRole("button", { name: /^Exact hyperbola/ }).click();
  await owner.ready();
  const section = page.getByRole("region", { name: "Mathematics" });
  const onBranch = (t) => owner.pixel([40 * Math.cosh(t), 30 * Math.sinh(t)]);
  await page.mouse.click(...(await onBranch(1)));

  await test.step("the least radius is b²/a", async () => {
    await expect(section.getByRole("button", { name: "22.5 mm" })).toBeVisible();
    await expect(section).toContainText("Not closed");
  });

  await test.step("corner cutting ends on the curve, at the typed parameter", async () => {
    await page.keyboard.press("7");
    const place = await onBranch(0.9);
    const orangeAt = () =>
      page.evaluate(
        ([x, y]) =>
          [...document.querySelectorAll("canvas")].some((canvas) => {
            const [red, , blue] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
            return red - blue > 80;
          }),
        [place[0] + 3, place[1] + 2],
      );
    expect(await orangeAt()).toBe(false);
    await owner.field("Parameter u").fill("0,75");
    await page.keyboard.press("Enter");
    await expect.poll(orangeAt).toBe(true);
  });

  await test.step("the basis plot and the control points select each other", async () => {
    await section.getByRole("button", { name: "Basis functions" }).click();
    await page.mouse.click(...(await owner.pixel([40 * Math.cosh(1.8), 30 * Math.sinh(1.8)])));
    await expect(section.getByRole("figure")).toContainText("Point 3");
    await section
      .getByRole("img", { name: "Plot of the basis functions" })
      .click({ position: { x: 14, y: 16 } });
    await page.mouse.move(600, 100);
    await expect(section.getByRole("figure")).toContainText("Point 1");
  });
  expect(owner.errors).toEqual([]);
});

test("an empty canvas offers the examples to an editor, and not to a viewer", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server);
  const viewer = await owner.invite("viewer");
  await expect(viewer.page.getByRole("heading", { name: "Nothing here yet" })).toBeVisible();
  await expect(viewer.page.getByRole("list", { name: "Examples" })).toHaveCount(0);

  const { x, y } = await owner.page.getByRole("heading", { name: "Draw a curve" }).boundingBox();
  expect(await owner.page.evaluate(([x, y]) => document.elementFromPoint(x + 9, y + 9).tagName, [x, y])).toBe(
    "CANVAS",
  );
  await owner.button("Hanging bridge").click();
  await expect(viewer.page.getByRole("heading", { name: "Nothing here yet" })).toBeHidden();

  await owner.page.keyboard.press("ControlOrMeta+K");
  await owner.page.getByRole("option", { name: "Insert an example…" }).click();
  await owner.page.getByRole("button", { name: /^Airfoil/ }).click();
  await owner.shows("Saved");
  const { units, shapes } = await owner.design(owner.projectId);
  expect(units).toBe("m");
  expect(shapes.map(({ name }) => name)).toEqual(expect.arrayContaining(["Main cable", "NACA 4415"]));
  expect([...owner.errors, ...viewer.errors]).toEqual([]);
});
