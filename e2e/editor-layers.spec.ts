import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const rib = (index: number) => ({
  name: `Rib ${index}`,
  curves: [
    {
      kind: "ah-bezier",
      points: [
        [0, 20 * index],
        [150, 20 * index],
        [300, 20 * index],
      ],
    },
  ],
});
const ribs = (count: number) => Array.from({ length: count }, (_, index) => rib(index));

const cameraOf = async ({ page }: Person) =>
  JSON.parse(await page.locator("canvas[data-camera]").getAttribute("data-camera"));

async function shapesOf(person: Person) {
  await person.shows("Saved");
  return (await person.design(person.projectId)).shapes;
}

async function middleOf(locator): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("shapes are listed, arranged and styled while a teammate follows", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server, ribs(200));
  const { page } = owner;
  const rows = page.locator("[data-shape]");
  const selected = page.locator("[data-shape][aria-pressed=true]");
  const top = async (count: number) => (await shapesOf(owner)).slice(-count).reverse();

  await test.step("select and rename by pointer and by keys", async () => {
    await owner.button("Rib 198").click();
    expect(await rows.count()).toBeLessThan(60);
    await owner.button("Rib 196").click({ modifiers: ["Shift"] });
    await owner.button("Rib 197").click({ modifiers: ["ControlOrMeta"] });
    await expect(selected).toHaveText(["Rib 198", "Rib 196"]);
    await page.keyboard.press("End");
    await expect(owner.button("Rib 0")).toBeInViewport();
    for (const key of ["Home", "ArrowDown", "F2"]) await page.keyboard.press(key);
    await owner.field("New name").fill("Keel");
    await page.keyboard.press("Enter");
    await expect(owner.button("Keel")).toBeFocused();
    await owner.button("Rib 199").dblclick();
    await owner.field("New name").fill("Dropped");
    await page.keyboard.press("Escape");
    await owner.field("Filter shapes").fill("kee");
    await expect(rows).toHaveText(["Keel"]);
    await page.keyboard.press("Escape");
  });

  await test.step("reorder, hide and lock", async () => {
    const [left, y] = await middleOf(owner.button("Rib 197"));
    await owner.hold(await middleOf(owner.button("Rib 199")), [left, y + 12]);
    await page.mouse.up();
    await owner.button("Keel").hover();
    await owner.button("Hide Keel").click();
    await owner.button("Rib 197").click();
    await page.keyboard.press("ControlOrMeta+Shift+L");
    await expect(page.getByText("This shape is locked.")).toBeVisible();
    await expect(owner.field("Stroke")).toBeDisabled();
    await expect
      .poll(() => top(3))
      .toMatchObject([
        { name: "Keel", hidden: true },
        { name: "Rib 197", locked: true },
        { name: "Rib 199" },
      ]);
    await owner.button("Unlock").click();
  });

  await test.step("a drag past the list's end scrolls it, and Escape takes the drag back", async () => {
    const from = await middleOf(owner.button("Rib 197"));
    await owner.hold(from, [from[0], 899]);
    await expect(owner.button("Rib 0")).toBeAttached();
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await page.keyboard.press("Home");
    await page.keyboard.press("ArrowDown");
    await expect(selected).toHaveText(["Rib 197"]);
  });

  const teammate = await owner.invite();

  await test.step("a colour shows while it is dragged, and is one undo step", async () => {
    await teammate.button("Rib 197").click();
    await expect(page.getByRole("img", { name: /^Selected by/ })).toBeVisible();
    await owner.field("Fill").fill("teal");
    await page.keyboard.press("Enter");
    await owner.field("Fill opacity").fill("50");
    await page.keyboard.press("Enter");
    await owner.button("Pick stroke colour").click();
    await owner.holdSlider("Hue", 40);
    await expect(teammate.field("Stroke")).toHaveValue(/^[\dA-F]{6}$/);
    expect((await top(2))[1].style).toEqual({ fill: "#00808080" });
    await page.mouse.up();
    await expect.poll(async () => (await top(2))[1].style.stroke).toMatch(/^#[\da-f]{6}$/);
    await page.keyboard.press("Escape");
    await owner.button("Undo").click();
    await expect.poll(async () => (await top(2))[1].style).toEqual({ fill: "#00808080" });
  });

  await test.step("following lasts until Escape", async () => {
    await teammate.page.getByRole("button", { name: /^Follow / }).click();
    await expect(teammate.page.getByText(/^Following /)).toBeVisible();
    const before = await cameraOf(owner);
    await page.mouse.move(400, 400);
    await page.keyboard.down("Space");
    await owner.hold([400, 400], [500, 400]);
    await page.mouse.up();
    await page.keyboard.up("Space");
    for (const person of [owner, teammate]) {
      await expect.poll(async () => (await cameraOf(person)).x).toBeCloseTo(before.x - 100 / before.zoom, 6);
    }
    await teammate.page.keyboard.press("Escape");
    await expect(teammate.page.getByText(/^Following /)).toBeHidden();
  });

  expect([...owner.errors, ...teammate.errors]).toEqual([]);
});

test("fingers drag, pinch and draw, and a pan leaves the pen's points alone", async ({ browser, server }) => {
  const person = await Person.withDesign(browser, server, [rib(0), rib(5)], { hasTouch: true });
  const { page } = person;
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...pixels: number[][]) =>
    device.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: pixels.map(([x, y], id) => ({ x, y, id })),
    });
  const firstPoint = async () => (await person.curves())[0].points[0];

  await test.step("a second finger takes a drag back, and the two zoom", async () => {
    const [x, y] = await person.pixel([75, 0]);
    const { zoom } = await cameraOf(person);
    await touch("touchStart", [x, y]);
    await touch("touchMove", [x, y + 60]);
    await person.pixel([0, 0]);
    await touch("touchStart", [x, y + 60], [x + 200, y + 60]);
    await touch("touchMove", [x + 50, y + 60], [x + 150, y + 60]);
    await touch("touchEnd");
    await expect.poll(async () => (await cameraOf(person)).zoom).toBeCloseTo(zoom / 2, 3);
    expect(await firstPoint()).toEqual([0, 0]);
  });

  await test.step("one finger moves a shape, and reorders by a row's grip", async () => {
    const to = await person.pixel([75, -60]);
    await touch("touchStart", await person.pixel([75, 0]));
    await touch("touchMove", to);
    await touch("touchEnd");
    await expect.poll(async () => (await firstPoint())[1]).toBeCloseTo(-60, 0);
    const [x, y] = await middleOf(person.button("Rib 5").locator("[data-grip]"));
    await touch("touchStart", [x, y]);
    await touch("touchMove", [x, y + 45]);
    await touch("touchEnd");
    await expect(page.locator("[data-shape]")).toHaveText(["Rib 0", "Rib 5"]);
  });

  await test.step("the pen goes on after a pinch and a middle-button pan", async () => {
    await page.keyboard.press("B");
    await page.touchscreen.tap(400, 200);
    await touch("touchStart", [700, 700], [800, 700]);
    await touch("touchMove", [700, 740], [800, 740]);
    await touch("touchEnd");
    await page.touchscreen.tap(500, 140);
    await page.mouse.move(700, 700);
    await page.mouse.down({ button: "middle" });
    await page.mouse.move(700, 760);
    await page.mouse.up({ button: "middle" });
    await page.mouse.click(600, 300);
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await person.curves()).length).toBe(3);
    const { points } = (await person.curves())[2];
    expect(await Promise.all(points.map((point) => person.pixel(point)))).toEqual(
      [
        [400, 300],
        [500, 200],
        [600, 300],
      ].map((pixel) => pixel.map((part) => expect.closeTo(part, -0.5))),
    );
  });

  await test.step("Shift takes hold in mid-drag without a move", async () => {
    await page.keyboard.press("V");
    await person.hold(await person.pixel([75, 100]), await person.pixel([175, 120]));
    await page.keyboard.down("Shift");
    await expect(person.field("Bottom Y")).toHaveValue("100");
    await page.keyboard.up("Shift");
    await expect(person.field("Bottom Y")).not.toHaveValue("100");
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await page.keyboard.press("Escape");
    await expect(page.locator("[data-shape][aria-pressed=true]")).toHaveCount(0);
  });

  await test.step("a right click selects what is under it", async () => {
    await page.mouse.click(...(await person.pixel([75, 100])), { button: "right" });
    await expect(page.getByRole("menuitem", { name: "Rename" })).toBeVisible();
    await expect(page.locator("[data-shape][aria-pressed=true]")).toHaveText(["Rib 5"]);
  });

  expect(person.errors).toEqual([]);
});
