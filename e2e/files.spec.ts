import { readFile, writeFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { test } from "./support/outages.ts";
import { Person } from "./support/person.ts";
import { expect } from "./support/server.ts";

/** An L of 40 by 20 mm, whose long leg is at the bottom, and some text. */
const BRACKET = `<svg xmlns="http://www.w3.org/2000/svg" width="4cm" height="2cm" viewBox="0 0 400 200">
  <path d="M0 0V200H400" fill="none" stroke="teal" stroke-width="10"/><text>A</text><text>B</text></svg>`;
const BROKEN = '<svg xmlns="http://www.w3.org/2000/svg">\n<g>\n<path d="M0 0H9"></g></svg>';
const UNITLESS = "0 SECTION 2 ENTITIES 0 LINE 8 0 10 0 20 0 11 2 21 1 0 ENDSEC 0 EOF ".replaceAll(" ", "\n");
const CABLE = {
  name: "Cable",
  curves: [
    {
      kind: "ah-bezier",
      alpha: 2,
      points: [
        [0, 50],
        [30, 0],
        [70, 0],
        [100, 50],
      ],
    },
  ],
};

/** Drags files from the disk over the page as the system does, and returns what lets go of them. */
async function drag({ page }, files) {
  const paths = Object.keys(files).map((name) => test.info().outputPath(name));
  await Promise.all(Object.values(files).map((text, at) => writeFile(paths[at], text)));
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  const send = (type) => session.send("Input.dispatchDragEvent", { type, x: 700, y: 400, data });
  await send("dragEnter");
  await send("dragOver");
  return () => send("drop");
}

async function drop(person, files) {
  await (await drag(person, files))();
}

async function choose({ page }, label, option) {
  await page.getByRole("combobox", { name: label }).click();
  await page.getByRole("option", { name: option }).click();
}

async function download(person) {
  const [file] = await Promise.all([person.page.waitForEvent("download"), person.button("Download").click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function audit({ page }, selector) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(selector).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

const report = ({ page }) => page.getByRole("region", { name: "Import report" });
const ends = (curves) =>
  [curves[0].points[0], curves.at(-1).points.at(-1)].map((point) => point.map((x) => +x.toFixed(9) + 0));

test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

test("files come in by drop and by paste, at true size, live, and as one undo step", async ({
  browser,
  site,
}) => {
  const ann = await Person.withDesign(browser, site, [CABLE], { permissions: ["clipboard-write"] });
  const { page } = ann;
  const viewer = await ann.invite("viewer");
  const dialog = page.getByRole("dialog");

  await drop(viewer, { "bracket.svg": BRACKET });
  await expect(viewer.page.getByText("Only editors can import into this project")).toBeVisible();

  const release = await drag(ann, { "bracket.svg": BRACKET, "broken.svg": BROKEN, "rod.dxf": UNITLESS });
  await expect(page.getByText("Drop to import")).toBeVisible();
  await release();
  await expect(dialog).toContainText("2 × 1 mm");
  await choose(ann, "Units", "Inches");
  await expect(dialog).toContainText("2 × 1 in");
  await ann.button("Import").click();
  await expect(viewer.shapes).toHaveCount(3);
  await expect(report(ann)).toContainText(/Skipped 2 text/);
  await expect(report(ann).getByRole("alert")).toContainText("Line 3");
  await audit(ann, "[aria-label='Import report']");
  await ann.shows("Saved");
  const [, bracket, rod] = (await ann.design(ann.projectId)).shapes;
  const [top, right] = ends(bracket.curves);
  expect([right[0] - top[0], right[1] - top[1], bracket.style.strokeWidth]).toEqual([
    40,
    -20,
    expect.closeTo(1, 9),
  ]);
  expect(ends(rod.curves).join(" ")).toBe("0,0 50.8,25.4");
  await ann.button("Dismiss").click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(viewer.shapes).toHaveCount(1);

  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.locator("canvas[data-camera]").focus();
    await page.keyboard.press("ControlOrMeta+V");
  };
  await paste("x\ty\tz\r\n0\t0\t0\r\n1\t2\t1\r\n3\t2,5\t2\r\n4\t0\t3\r\n");
  await expect(dialog.getByRole("radio", { name: /^Through the points/ })).toBeChecked();
  await expect(dialog.getByRole("img", { name: "Preview" })).toBeVisible();
  await audit(ann, "[role=dialog]");
  await dialog.getByRole("radio", { name: /^Control points/ }).check();
  await choose(ann, "Units", "Centimetres");
  await ann.button("Import").click();
  await expect(viewer.shapes).toHaveCount(2);
  expect((await ann.curves())[1].points.join(" ")).toBe("0,0,0 10,20,10 30,25,20 40,0,30");

  await paste('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96"><path d="M0 96H96"/></svg>');
  await expect(viewer.shapes).toHaveCount(3);
  const pasted = async () => (await ann.curves())[2].points.map(([x]) => x);
  expect(await pasted()).toContainEqual(expect.closeTo(25.4, 9));
  await ann.button("Change units").click();
  await page.getByRole("menuitem", { name: "Millimetres" }).click();
  await expect.poll(pasted).toContainEqual(expect.closeTo(96, 9));
  expect([ann.errors, viewer.errors]).toEqual([[], []]);
});

test("a viewer exports, and the file makes a new project with its shape parameters", async ({
  browser,
  site,
}) => {
  const ann = await Person.withDesign(browser, site, [CABLE]);
  const viewer = await ann.invite("viewer");
  const { page } = viewer;
  const dialog = page.getByRole("dialog", { name: "Export" });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

  await viewer.button("Export…").click();
  await expect(dialog).toContainText(/Size100 × [\d.]+ mmAccuracyWithin 0\.0\d+ mm/);
  await audit(viewer, "[role=dialog]");
  await viewer.button("Copy").click();
  await expect(dialog).toBeHidden();
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  await page.keyboard.press("ControlOrMeta+Shift+E");
  const svg = await download(viewer);
  expect([svg.name, svg.bytes.toString()]).toEqual(["Study.svg", copied]);

  await viewer.button("Export…").click();
  await choose(viewer, "Format", "PNG");
  // The field is left only by the press on Download, which must wait for the new file.
  await viewer.field("Longer side (pixels)").fill("300");
  const png = await download(viewer);
  expect([png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual(["PNG", 300]);
  await viewer.button("Export…").click();
  await expect(viewer.field("Longer side (pixels)")).toHaveValue("300");

  await ann.page.goto(site.url);
  const [chooser] = await Promise.all([
    ann.page.waitForEvent("filechooser"),
    ann.button("Import a file").click(),
  ]);
  await chooser.setFiles({ name: "Span.svg", mimeType: "image/svg+xml", buffer: svg.bytes });
  await expect(ann.field("Project name")).toHaveValue("Span");
  await expect(report(ann)).toContainText("Imported Span.svg");
  expect(await ann.curves()).toEqual(CABLE.curves);
  expect([ann.errors, viewer.errors]).toEqual([[], []]);
});

test("import and export work offline once their code is kept, and say so before", async ({ team }) => {
  const { teammate, network } = team;
  const { page } = teammate;
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.clock.install();
  await page.reload();
  await teammate.button("Export…").click();
  await expect(page.getByRole("dialog")).toContainText("There is nothing to export");
  await page.keyboard.press("Escape");

  network.stop();
  await drop(teammate, { "bracket.svg": BRACKET });
  await expect(report(teammate)).toContainText("this device has no copy of it yet");
  network.start();
  await page.reload();
  await teammate.ready();
  await page.clock.fastForward(15_000);
  await expect.poll(() => page.evaluate(async () => Boolean(await caches.match("/kept/files")))).toBe(true);

  network.stop();
  // Only what was kept may serve, and not the browser's own cache.
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await page.reload();
  await teammate.shows("Offline");
  await drop(teammate, { "bracket.svg": BRACKET });
  await expect(teammate.shapes).toHaveCount(1);
  await teammate.button("Export…").click();
  await choose(teammate, "Format", "DXF");
  await expect(page.getByRole("dialog")).toContainText("Size4 × 2 cmAccuracyExact");
  expect((await download(teammate)).bytes.toString()).toMatch(/\nENTITIES\r?\n[\s\S]+\nEOF\s*$/);
});
