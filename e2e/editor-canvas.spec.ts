import { circle, line } from "@tautline/geometry";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const shape = (curves, style = {}) => ({ style, curves: curves.map(({ spec }) => spec) });

async function sharp({ page }) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator("canvas[data-sharp]")).toBeVisible();
}

/** Of the design's own layer. */
async function colourAt(person, point) {
  const [x, y] = (await person.pixel(point)).map(Math.floor);
  const layer = person.page.locator("main > canvas").nth(1);
  return layer.evaluate((canvas, at) => [...canvas.getContext("2d").getImageData(...at, 1, 1).data], [x, y]);
}

/** How many pixels of the kept picture differ clearly from one drawn afresh. */
function stalePixels({ page }) {
  return page.evaluate(async () => {
    const canvas = document.querySelectorAll("main > canvas")[1];
    const read = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
    const kept = read();
    canvas.dispatchEvent(new Event("contextrestored"));
    await new Promise(requestAnimationFrame);
    const fresh = read();
    const paint = (data, at, channel) => (channel === 3 ? 255 : data[at + channel]) * (data[at + 3] / 255);
    let count = 0;
    for (let at = 0; at < kept.length; at += 4) {
      if (kept[at + 3] === 0 && fresh[at + 3] === 0) continue;
      if (
        [0, 1, 2, 3].some((channel) => Math.abs(paint(kept, at, channel) - paint(fresh, at, channel)) > 128)
      )
        count++;
    }
    return count;
  });
}

test("styles are drawn truly, in both themes and after a resize", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server, [
    shape([circle({ radius: 100 }), circle({ radius: 50 })], {
      fill: "#ff0000",
      fillRule: "evenodd",
      stroke: "none",
    }),
    shape([line([-150, 80], [150, 80])], { stroke: "black", strokeWidth: 10 }),
    shape([line([-150, -80], [150, -80])], { stroke: "#fff", strokeWidth: 10 }),
    { ...shape([circle({ radius: 20 })], { fill: "blue" }), hidden: true },
  ]);
  const colours = () =>
    Promise.all(
      [
        [0, 0],
        [75, 0],
        [0, 84],
        [0, 86],
        [140, -80],
      ].map((point) => colourAt(owner, point)),
    );
  const [none, red, white] = [
    [0, 0, 0, 0],
    [255, 0, 0, 255],
    [255, 255, 255, 255],
  ];
  await expect.poll(colours).toEqual([none, red, [0, 0, 0, 255], red, [27, 34, 36, 255]]);
  await owner.page.emulateMedia({ colorScheme: "dark" });
  await owner.page.setViewportSize({ width: 1100, height: 700 });
  await expect.poll(colours).toEqual([none, red, [233, 237, 236, 255], red, white]);
  await owner.page.evaluate(() => document.documentElement.setAttribute("data-theme", "light"));
  await expect.poll(() => colourAt(owner, [0, 84])).toEqual([0, 0, 0, 255]);
  expect(owner.errors).toEqual([]);
});

test("a crowded picture stays true through a drag, a pan and a zoom", async ({ browser, server }) => {
  const discs = Array.from({ length: 600 }, (_, index) =>
    shape([circle({ center: [30 * (index % 30), 30 * Math.floor(index / 30)], radius: 20 })], {
      fill: ["#ff0000", "#00ff00", "#0000ff"][index % 3],
    }),
  );
  const owner = await Person.withDesign(browser, server, discs);
  const { mouse, keyboard } = owner.page;
  await owner.hold(await owner.pixel([300, 300]), await owner.pixel([520, 140]));
  await sharp(owner);
  expect(await stalePixels(owner)).toBe(0);
  await mouse.up();
  await keyboard.press("ControlOrMeta+Z");
  for (const step of [
    [150, 90],
    [100, 60],
    [-200, -130],
  ]) {
    await mouse.wheel(...step);
    await sharp(owner);
  }
  expect(await stalePixels(owner)).toBe(0);
  await keyboard.press("-");
  await keyboard.press("ControlOrMeta+Shift+Z");
  await sharp(owner);
  expect(await stalePixels(owner)).toBe(0);
  expect(await colourAt(owner, [300, 300])).toEqual([0, 0, 0, 0]);
  expect(owner.errors).toEqual([]);
});
