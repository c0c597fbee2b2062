import { createCurve, length, nearest } from "@tautline/geometry";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

/** How far the curve strays from the graph of a function, at most. */
function gapFrom(spec, graph) {
  const samples = createCurve(spec).sample(21);
  return Math.max(
    ...Array.from({ length: 21 }, (_, i) => Math.abs(samples[2 * i + 1] - graph(samples[2 * i]))),
  );
}

test("a cable is hung, typed and flipped with a teammate, and exact shapes are drawn", async ({
  browser,
  server,
}) => {
  const ada = await Person.withDesign(browser, server);
  const ben = await ada.invite();
  const { keyboard, mouse } = ada.page;
  const click = async (point) => mouse.click(...(await ada.pixel(point)));
  const last = async (count) => {
    await expect.poll(async () => (await ada.curves()).length).toBe(count);
    return (await ada.curves()).at(-1);
  };

  await keyboard.press("g");
  await click([-150, 100]);
  await click([150, 100]);
  await mouse.move(...(await ada.pixel([0, -63])), { steps: 3 });
  await expect(ada.field("Sag")).toHaveValue("163");
  await expect(ben.page.getByText("Cable 1")).toBeVisible();
  expect(await ada.curves()).toEqual([]);

  // The chain y = 100 cosh(x / 100) has this length between x = ±150.
  await keyboard.type(String(200 * Math.sinh(1.5)).replace(".", ","));
  await keyboard.press("Enter");
  const drop = (x) => 100 * (Math.cosh(1.5) - Math.cosh(x / 100));
  expect(gapFrom(await last(1), (x) => 100 - drop(x))).toBeLessThan(1e-9);

  await ben.page.mouse.click(...(await ben.pixel([0, 100 - drop(0)])));
  await ben.field("Length").fill("250");
  await ben.field("Length").press("Enter");
  await expect(ben.page.getByText("the anchors are 300 apart")).toBeVisible();
  await ben.field("Length").press("Escape");
  await ben.button("Flip").click();
  await expect.poll(async () => gapFrom(await last(1), (x) => 100 + drop(x))).toBeLessThan(1e-9);

  await ada.field("Alpha").fill("9");
  await ada.field("Alpha").press("Enter");
  await ada.button("Hang again at this length").click();
  await expect(ada.field("Rise")).toBeVisible();

  await keyboard.press("o");
  await ada.hold(await ada.pixel([-260, -200]), await ada.pixel([-200, -120]));
  await mouse.up();
  await expect(ada.field("Radius")).toHaveValue("50");
  await ada.field("Radius").fill("70");
  await ada.field("Radius").press("Enter");
  await expect.poll(async () => length(createCurve(await last(2)))).toBeCloseTo(140 * Math.PI, 9);
  await click([300, 300]);

  const stops = [
    [-40, -180],
    [40, -110],
    [120, -230],
    [230, -140],
  ];
  await keyboard.press("i");
  for (const stop of stops.slice(0, -1)) await click(stop);
  await mouse.dblclick(...(await ada.pixel(stops[3])));
  const through = createCurve(await last(3));
  for (const stop of stops) expect(nearest(through, stop).distance).toBeLessThan(1e-8);

  await keyboard.press("f");
  await ada.hold(await ada.pixel([-60, -60]), await ada.pixel([60, -60]));
  await mouse.move(...(await ada.pixel([0, 40])), { steps: 5 });
  await mouse.move(...(await ada.pixel([-58, -57])), { steps: 5 });
  await mouse.up();
  expect(await last(4)).toMatchObject({
    closed: true,
    points: expect.arrayContaining([
      [60, -60],
      [0, 40],
    ]),
  });
  expect([...ada.errors, ...ben.errors]).toEqual([]);
});

test("a finger draws a spline and hangs a cable with no keyboard", async ({ browser, server }) => {
  const ada = await Person.withDesign(browser, server, [], { hasTouch: true });
  const tap = async (point) => ada.page.touchscreen.tap(...(await ada.pixel(point)));
  const tools = ada.page.getByRole("toolbar", { name: "Tools" });
  const points = [
    [-200, -150],
    [-100, 130],
    [50, -180],
    [200, 160],
  ];

  await tools.getByRole("button", { name: "Spline", exact: true }).tap();
  for (const point of points) await tap(point);
  await ada.button("Done").tap();
  await expect.poll(() => ada.curves()).toMatchObject([{ points }]);

  await tools.getByRole("button", { name: "Hang", exact: true }).tap();
  for (const point of [
    [-150, 300],
    [150, 300],
    [0, 220],
  ])
    await tap(point);
  await expect(ada.field("Sag")).toHaveValue("80");
  expect(ada.errors).toEqual([]);
});
