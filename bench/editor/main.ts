import { type Browser, chromium } from "@playwright/test";
import { withBuiltServer } from "../../e2e/support/server.ts";
import { findChromium } from "../../scripts/chromium.js";
import { byteSize, duration, figure, percentile, printMachine, startTable, verdict } from "../report.ts";
import { closeAllSockets } from "../sync/load/light-socket.ts";
import { sheetOf } from "./design.ts";
import { dragAll, dragPoint, dragShape, receiveEdits } from "./gestures.ts";
import { Tab } from "./tab.ts";

const SIZES = [50, 5000];
const MOST_RATIO = 3;
const WHEEL_FRAMES = 90;

/** The teammate comes last, since those edits stay. */
const GESTURES = [
  { name: "drag a shape, all in view", measure: dragShape, hasBar: true },
  { name: "drag a control point, close up", measure: dragPoint, hasBar: true },
  { name: "drag every shape at once", measure: dragAll, hasBar: false },
  { name: "a teammate's edit, all in view", measure: receiveEdits, hasBar: true },
];

const CAMERA_MOVES: Record<string, (frame: number) => WheelEventInit> = {
  pan: (frame) => ({ deltaX: 9.5 * Math.cos(frame / 14), deltaY: 6.5 * Math.sin(frame / 14) }),
  zoom: (frame) => ({ deltaY: frame < WHEEL_FRAMES / 2 ? -3 : 3, ctrlKey: true }),
};

const sizeOf = ({ sheet }: Tab): string => `${figure(sheet.design.shapes.length)} curves`;

async function reportOpening(tabs: Tab[]): Promise<void> {
  const printRow = startTable("opening", "first drawing", "JavaScript, as sent", "unpacked");
  for (const tab of tabs) {
    const scripts = await tab.page.evaluate(() =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        // The page asks for each again, to keep it for offline use.
        .filter(({ name }, index, all) => all.findIndex((entry) => entry.name === name) === index)
        .filter(({ name }) => new URL(name).pathname.endsWith(".js"))
        .map(({ encodedBodySize, decodedBodySize }) => [encodedBodySize, decodedBodySize]),
    );
    const bytes = [0, 1].map((column) => byteSize(scripts.reduce((sum, sizes) => sum + sizes[column], 0)));
    printRow(sizeOf(tab), duration(await tab.page.evaluate<number>("window.firstDrawing")), ...bytes);
  }
}

async function reportCamera(tabs: Tab[]): Promise<void> {
  const printRow = startTable(
    "all in view",
    "frame, median",
    "frame, p95",
    "script",
    "main thread",
    "sharp after",
  );
  for (const [name, step] of Object.entries(CAMERA_MOVES)) {
    for (const tab of tabs) {
      const { intervals, cost, sharpAfter } = await tab.wheel(
        Array.from({ length: WHEEL_FRAMES }, (_, at) => step(at)),
      );
      const times = [percentile(intervals, 0.5), percentile(intervals, 0.95), cost.script, cost.total];
      printRow(`${name}, ${sizeOf(tab)}`, ...times.map(duration), `${Math.round(sharpAfter)} ms`);
      await tab.page.keyboard.press("Shift+Digit1");
      await tab.sharp();
    }
  }
}

async function reportGestures([few, many]: Tab[]): Promise<void> {
  const columns = ["script", "main thread"].flatMap((kind) =>
    [few, many].map((tab) => `${kind}, ${sizeOf(tab)}`),
  );
  const printRow = startTable("each frame", ...columns, "ratio of script");
  for (const { name, measure, hasBar } of GESTURES) {
    const [small, large] = [await measure(few), await measure(many)];
    const ratio = large.script / small.script;
    const bar = hasBar ? ` (${verdict(`at most ${MOST_RATIO}×`, ratio <= MOST_RATIO)})` : "";
    printRow(
      name,
      ...[small.script, large.script, small.total, large.total].map(duration),
      `${figure(ratio)}×${bar}`,
    );
  }
}

async function run(browser: Browser, url: string): Promise<void> {
  // The server's first page costs it more than any later one.
  await (await Tab.open(browser, url, sheetOf(SIZES[0]))).page.close();
  const tabs: Tab[] = [];
  for (const size of SIZES) tabs.push(await Tab.open(browser, url, sheetOf(size)));
  await reportOpening(tabs);
  await reportCamera(tabs);
  await reportGestures(tabs);
}

printMachine();
await withBuiltServer(async (server) => {
  await server.start();
  const browser = await chromium.launch({ executablePath: findChromium() });
  console.log(`Chromium ${browser.version()}, headless`);
  try {
    await run(browser, server.url);
  } finally {
    closeAllSockets();
    await browser.close();
  }
});
