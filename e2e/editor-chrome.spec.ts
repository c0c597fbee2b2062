import AxeBuilder from "@axe-core/playwright";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const arch = (left, bottom) => [
  [left, bottom],
  [left + 40, bottom + 100],
  [left + 140, bottom + 100],
  [left + 180, bottom],
];
const SHAPES = [
  { name: "Left", curves: [{ kind: "ah-bezier", alpha: 2, points: arch(-200, 0) }] },
  { name: "Right", curves: [{ kind: "ah-bezier", alpha: 0, points: arch(20, 0) }] },
];

/** Serious and critical faults. Only contrast depends on the theme, so the dark one is checked for that alone. */
async function audit({ page }, state) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    const faults = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(faults, `${state}, ${colorScheme}`).toEqual([]);
  }
}

test("axe finds no serious fault in either theme", async ({ browser, server }) => {
  const person = await Person.open(browser, server.url);
  const { page } = person;
  await person.newProject();
  await audit(person, "empty editor");

  for (const [index, pen] of ["Spline", "Bézier", "Hyperbolic Bézier", "Quasi-Bézier"].entries()) {
    await person.draw(pen, arch(320 + index * 200, 400).slice(0, pen === "Hyperbolic Bézier" ? 3 : 4));
    await expect(person.field("Shape name")).toHaveValue(`${pen} 1`);
    await audit(person, pen);
  }

  await page.keyboard.press("Shift+F10");
  await page.getByRole("menuitem", { name: "Arrange" }).click();
  await expect(page.getByRole("menu")).toHaveCount(2);
  await audit(person, "context menu");
  await page.keyboard.press("Escape");

  await person.button("Main menu").click();
  await page.getByRole("menuitem", { name: "View" }).click();
  await expect(page.getByRole("menu")).toHaveCount(2);
  await audit(person, "main menu");
  await page.keyboard.press("Escape");

  for (const name of ["Find a command", "Keyboard shortcuts"]) {
    await person.button(name).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await audit(person, name);
    await page.keyboard.press("Escape");
  }

  await page.goto(server.url);
  await expect(page.getByRole("list", { name: "Projects" })).toBeVisible();
  await audit(person, "projects");
  expect(person.errors).toEqual([]);
});

test("the toolbar, the keys, the palette and the menus run the same commands", async ({
  browser,
  server,
}) => {
  const person = await Person.withDesign(browser, server, SHAPES);
  const { page } = person;
  const { keyboard } = page;
  const tool = (name) =>
    page.getByRole("toolbar", { name: "Tools" }).getByRole("button", { name, exact: true });
  const inspector = page.getByRole("complementary", { name: "Inspector" });
  const canvas = page.locator("main > canvas[tabindex]");

  await test.step("a shelf shows the tool last used, and arrows rove without nudging", async () => {
    await keyboard.press("q");
    await expect(tool("Quasi-Bézier")).toHaveAttribute("aria-pressed", "true");
    await tool("Select").click();
    await expect(tool("Quasi-Bézier")).toHaveAttribute("aria-pressed", "false");
    await expect(canvas).toBeFocused();
    await keyboard.press("ControlOrMeta+a");
    await tool("Select").focus();
    await keyboard.press("ArrowRight");
    await expect(tool("Hand")).toBeFocused();
    await keyboard.press("Escape");
    expect(await person.curves()).toMatchObject(SHAPES.flatMap(({ curves }) => curves));
  });

  await test.step("a right click is about the shape under it", async () => {
    await page.mouse.click(...(await person.pixel([20, 0])), { button: "right" });
    await page.getByRole("menuitem", { name: "Delete", exact: true }).click();
    await expect(person.shapes).toHaveText(["Left"]);
  });

  await test.step("the palette greys what cannot run, and Enter runs the best match", async () => {
    await keyboard.press("ControlOrMeta+k");
    await expect(page.getByRole("option", { name: "Redo" })).toBeDisabled();
    await expect(page.getByRole("option", { name: "Grid", exact: true })).toBeChecked();
    await keyboard.type("undo");
    await keyboard.press("Enter");
    await expect(person.shapes).toHaveCount(2);
    await expect(canvas).toBeFocused();
  });

  await test.step("a slider keeps its arrows and a field its letters, but not undo or a tool's key", async () => {
    await person.shapes.filter({ hasText: "Left" }).click();
    await page.getByRole("slider", { name: "Tension" }).press("ArrowRight");
    await expect.poll(async () => (await person.curves())[0].alpha).toBeGreaterThan(2);
    expect((await person.curves())[0].points).toEqual(arch(-200, 0));
    await keyboard.press("ControlOrMeta+z");
    await expect.poll(async () => (await person.curves())[0].alpha).toBe(2);
    await person.field("Shape name").press("h");
    await expect(tool("Select")).toHaveAttribute("aria-pressed", "true");
    await keyboard.press("Escape");
    await expect(person.field("Shape name")).toHaveValue("Left");
    await keyboard.press("h");
    await expect(tool("Hand")).toHaveAttribute("aria-pressed", "true");
    await keyboard.press("v");
  });

  await test.step("sections fold and panels hide", async () => {
    await person.button("Style section").click();
    await expect(inspector.getByRole("region", { name: "Style" }).getByRole("textbox")).toHaveCount(0);
    await keyboard.press("ControlOrMeta+\\");
    await expect(page.getByRole("complementary")).toHaveCount(0);
    await person.button("Layers panel").click();
    await expect(page.getByRole("complementary")).toHaveCount(2);
  });

  await test.step("the theme is there before any of the page's scripts have loaded", async () => {
    await person.command("Dark theme");
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(19, 22, 23)");
    const tab = await page.context().newPage();
    await tab.route("**/*.js", (route) => route.abort());
    await tab.goto(`${server.url}/nowhere`);
    await expect(tab.locator("html")).toHaveAttribute("data-theme", "dark");
    await person.command("System theme");
    await expect(tab.locator("html")).toHaveAttribute("data-theme", "light");
  });

  expect(person.errors).toEqual([]);
});

test("on a phone or a tablet no panel overlaps or overflows, and a long press opens the menu", async ({
  browser,
  server,
}) => {
  const person = await Person.withDesign(browser, server, SHAPES, {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });
  const { page } = person;
  const touch = await page.context().newCDPSession(page);
  const [x, y] = await person.pixel([20, 0]);
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await expect(page.getByRole("menu", { name: "Context menu" })).toBeVisible();
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.getByRole("menuitem", { name: "Zoom to selection" }).tap();
  await person.button("Inspector").tap();
  await expect(person.field("Shape name")).toHaveValue("Right");

  for (const [width, height, count] of [
    [390, 844, 6],
    [820, 1180, 7],
    [1180, 820, 7],
  ]) {
    await page.setViewportSize({ width, height });
    const panels = page.locator("main [data-panel]:visible");
    await expect(panels).toHaveCount(count);
    const boxes = await panels.evaluateAll((all) =>
      all.map((one) => ({
        ...one.getBoundingClientRect().toJSON(),
        spill: one.scrollWidth - one.clientWidth,
      })),
    );
    for (const [index, box] of boxes.entries()) {
      const name = `panel ${index} at ${width} px`;
      expect(Math.min(box.left, box.top, width - box.right, height - box.bottom), name).toBeGreaterThan(0);
      expect(box.spill, name).toBe(0);
      const overlaps = ({ left, right, top, bottom }) =>
        left < box.right && box.left < right && top < box.bottom && box.top < bottom;
      expect(boxes.filter(overlaps), name).toEqual([box]);
    }
  }
  expect(person.errors).toEqual([]);
});
