import { catenoid } from "@tautline/geometry";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const SHAPES = [
  { name: "Neck", surface: catenoid({ radius: 20, height: 60 }).spec },
  {
    name: "Stay",
    curves: [
      {
        kind: "ah-bezier",
        points: [
          [60, -30, 0],
          [80, 0, 10],
          [100, 30, 20],
        ],
      },
    ],
  },
];
const ON_NECK = [0, 0, 20];
const ON_STAY = [80, 0, 10];
const SMALL = { width: 760, height: 520 };

const canvasOf = ({ page }) => page.locator("canvas[data-view]");

/** Projection × view, as last drawn. */
async function viewOf(person): Promise<number[]> {
  await person.page.evaluate(() => new Promise(requestAnimationFrame));
  return JSON.parse(await canvasOf(person).getAttribute("data-view"));
}

async function pixelOf(person, [x, y, z]: number[]): Promise<[number, number]> {
  const view = await viewOf(person);
  const { width, height } = person.page.viewportSize();
  const [right, up, , w] = [0, 1, 2, 3].map(
    (row) => view[row] * x + view[4 + row] * y + view[8 + row] * z + view[12 + row],
  );
  return [((1 + right / w) * width) / 2, ((1 - up / w) * height) / 2];
}

test("the 3D view loads when opened, is steered and shaded, and a teammate follows it", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server, SHAPES, { viewport: SMALL });
  const { page } = owner;
  const hasThree = () => page.evaluate(() => "__THREE__" in window);
  const guest = await owner.invite("viewer");
  await guest.page.setViewportSize(SMALL);
  await guest.page.getByRole("button", { name: /^Follow / }).click();
  expect(await hasThree()).toBe(false);
  await owner.button("3D view").click();
  await expect(canvasOf(owner)).toBeVisible();
  expect(await hasThree()).toBe(true);
  await expect(owner.button("Hang")).toBeHidden();

  await test.step("a standard view, and selecting", async () => {
    await page.keyboard.press("Shift+8");
    await page.keyboard.press("Shift+4");
    const [near, far] = [await pixelOf(owner, ON_NECK), await pixelOf(owner, [0, 0, -500])];
    expect(near).toEqual(far.map((value) => expect.closeTo(value, 6)));
    await page.mouse.click(...(await pixelOf(owner, ON_STAY)));
    await expect(owner.field("Shape name")).toHaveValue("Stay");
    await page.mouse.click(...(await pixelOf(owner, [5, 4, 19])));
    await expect(owner.field("Shape name")).toHaveValue("Neck");
    await page.keyboard.press("Escape");
  });

  await test.step("orbit, zoom and fit", async () => {
    const front = await viewOf(owner);
    await owner.hold([60, 120], [100, 150]);
    await page.mouse.up();
    await expect(owner.button("View")).toBeVisible();
    await page.keyboard.press("Shift+4");
    await page.mouse.wheel(0, 100);
    await expect.poll(async () => (await viewOf(owner))[0]).toBeLessThan(0.9 * front[0]);
    await page.keyboard.press("Shift+1");
    expect((await viewOf(owner))[0]).toBeGreaterThan(0.9 * front[0]);
  });

  await test.step("the follower has the same side, shading and a cursor on the surface", async () => {
    await owner.button("Mean curvature").click();
    await expect(guest.page.getByRole("figure")).toHaveText("Mean curvature, mm⁻¹0 everywhere");
    await expect(guest.button("View, Front")).toBeVisible();
    await page.keyboard.press("Shift+K");
    await expect(page.getByRole("figure")).toContainText("≤ −0.0025");
    await page.mouse.move(...(await pixelOf(owner, ON_NECK)));
    const [left, top] = await pixelOf(guest, ON_NECK);
    await expect
      .poll(async () => {
        const { x, y } = await guest.page.getByTestId("cursor").boundingBox();
        return Math.hypot(x - left, y - top);
      })
      .toBeLessThan(2);
  });

  await test.step("a lost context gives way to the 2D editor, for the follower too", async () => {
    await canvasOf(owner).evaluate((canvas: HTMLCanvasElement) =>
      canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext(),
    );
    await expect(page.getByText("Nothing is lost")).toBeVisible();
    await expect(guest.page.locator("canvas[data-camera]")).toBeVisible();
    await expect(guest.page.getByRole("region", { name: "Following" })).toBeVisible();
  });

  await test.step("a phone's toolbar fits in 3D", async () => {
    await page.setViewportSize({ width: 390, height: 600 });
    await page.keyboard.press("Shift+3");
    await expect(canvasOf(owner)).toBeVisible();
    const tools = page.getByRole("toolbar", { name: "Tools" });
    expect(await tools.evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  });
  expect([...owner.errors, ...guest.errors]).toEqual([]);
});

test("without the code or WebGL the 2D editor goes on, and an embed shows a surface", async ({
  browser,
  server,
}) => {
  const person = await Person.withDesign(browser, server, SHAPES.slice(0, 1), { serviceWorkers: "block" });
  const { page } = person;
  await person.saved();
  await page.route("**/_next/static/**", (route) => route.abort());
  await person.button("3D view").click();
  await expect(page.getByText("The 3D view could not be loaded")).toBeVisible();
  await page.unrouteAll();

  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "2d" ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await page.reload();
  await person.button("3D view").click();
  await expect(page.getByText("The 3D view needs WebGL")).toBeVisible();
  await person.sketch("Spline");
  await expect(person.shapes).toHaveCount(2);
  await person.saved();

  const links = `${server.url}/api/projects/${person.projectId}/links`;
  const { token } = await (await page.request.post(links, { data: { role: "viewer" } })).json();
  await page.goto(`${server.url}/embed/${token}`);
  const picture = () =>
    page
      .locator("canvas")
      .nth(1)
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.getByRole("slider", { name: /^Tension/ })).toHaveCount(2);
  await expect(page.locator("canvas[data-sharp]")).toBeVisible();
  const before = await picture();
  await page.getByRole("slider", { name: "Tension u" }).press("End");
  await expect.poll(picture).not.toBe(before);
  expect(person.errors).toEqual([]);
});
