import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const arch = {
  kind: "ah-bezier",
  points: [
    [0, 0],
    [100, 200],
    [200, 0],
  ],
};
const near = (points, digits = 6) =>
  points.map((point) => point.map((value) => expect.closeTo(value, digits)));

test("a shape is scaled, turned, typed into place, stepped through and repeated", async ({
  browser,
  server,
}) => {
  const ann = await Person.withDesign(browser, server, [{ name: "Arch", curves: [arch] }]);
  const { page } = ann;
  const expectPoints = (points, digits?) =>
    expect.poll(async () => (await ann.curves()).at(-1).points).toEqual(near(points, digits));
  const type = async (name, text) => {
    await ann.field(name).fill(text);
    await ann.field(name).press("Enter");
  };
  await page.mouse.click(...(await ann.pixel([50, 75])));

  const [right, middle] = await ann.pixel([200, 50]);
  await page.mouse.move(right + 14, middle);
  await expect(page.locator("canvas[data-camera]")).toHaveCSS("cursor", "ew-resize");
  await ann.hold([right + 14, middle], [(await ann.pixel([150, 50]))[0] + 14, middle]);
  await page.mouse.up();
  await expectPoints(
    [
      [0, 0],
      [75, 200],
      [150, 0],
    ],
    1,
  );

  await type("W", "2 parsecs");
  await expect(page.getByText("Use one of mm, cm")).toBeVisible();
  await type("W", "10,0cm");
  await ann.field("Left X").press("Shift+ArrowUp");
  await expectPoints([
    [10, 0],
    [60, 200],
    [110, 0],
  ]);

  const [centre, top] = await ann.pixel([60, 100]);
  await page.keyboard.down("Shift");
  await ann.hold([centre, top - 36], await ann.pixel([0, 52]));
  await page.mouse.up();
  await page.keyboard.up("Shift");
  await expectPoints([
    [110, 0],
    [-90, 50],
    [110, 100],
  ]);

  for (const key of ["Enter", ","]) await page.keyboard.press(key);
  await expect(page.getByText("Control point 3 of 3: x 110, y 100 mm")).toBeAttached();
  await ann.button("Repeat around a centre").click();
  await type("Count", "2");
  await ann.button("Repeat").click();
  await expectPoints([
    [110, 200],
    [310, 150],
    [110, 100],
  ]);
  await page.keyboard.press("ControlOrMeta+Z");
  await expect.poll(async () => (await ann.curves()).length).toBe(1);
  expect(ann.errors).toEqual([]);
});

test("a cut shape is pasted into a project in other units, and other text is refused", async ({
  browser,
  server,
}) => {
  const ann = await Person.withDesign(browser, server, [{ name: "Arch", curves: [arch] }]);
  const { page } = ann;
  await page.mouse.click(...(await ann.pixel([50, 75])));
  await page.keyboard.press("ControlOrMeta+X");
  await expect.poll(() => ann.curves()).toEqual([]);

  const data = { name: "Other", design: { format: "tautline", version: 1, units: "cm", shapes: [] } };
  const { id } = await (await page.request.post(`${server.url}/api/projects`, { data })).json();
  await page.goto(`${server.url}/p/${id}`);
  await ann.ready();
  await ann.pixel([0, 0]);
  await page.keyboard.press("ControlOrMeta+V");
  await expect
    .poll(async () => (await ann.curves())[0]?.points)
    .toEqual(
      near([
        [0, 0],
        [10, 20],
        [20, 0],
      ]),
    );

  // In a field the keys copy its text, which is then no design.
  await ann.field("W").focus();
  await page.keyboard.press("ControlOrMeta+C");
  await page.locator("canvas[data-camera]").focus();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(page.getByText(/^Only shapes copied from Tautline/)).toBeVisible();
  expect([(await ann.curves()).length, ann.errors]).toEqual([1, []]);
});
