import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Browser, CDPSession, Page } from "@playwright/test";
import type { Sheet, Vec } from "./design.ts";

/** Milliseconds of the page's main thread, in CPU time. */
export interface Cost {
  readonly script: number;
  /** Script, style, layout and whatever painting the thread does itself. */
  readonly total: number;
}

const CANVAS = "main > canvas[data-camera]";

// Text, since the compiler's helpers for named functions do not exist in the page.
const PROBES = `
  const request = window.requestAnimationFrame;
  window.plainFrame = request.bind(window);
  window.requestAnimationFrame = (callback) => request((time) => {
    callback(time);
    if (window.announcesFrames) console.debug("frame");
  });
  new MutationObserver((_, observer) => {
    observer.disconnect();
    request(() => { window.firstDrawing = performance.now(); });
  }).observe(document, { subtree: true, attributeFilter: ["data-camera"] });
`;

/** A project, open in a browser context of its own. */
export class Tab {
  readonly page: Page;
  readonly sheet: Sheet;
  /** The project's place in the HTTP API. */
  readonly api: string;
  readonly #session: CDPSession;

  private constructor(page: Page, sheet: Sheet, api: string, session: CDPSession) {
    this.page = page;
    this.sheet = sheet;
    this.api = api;
    this.#session = session;
  }

  static async open(browser: Browser, url: string, sheet: Sheet): Promise<Tab> {
    // Playwright polls through eval, which the pages' policy forbids.
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
      bypassCSP: true,
    });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => {
      console.error(error);
      process.exitCode = 1;
    });
    const data = { name: "Benchmark", design: sheet.design };
    const { id } = await (await page.request.post(`${url}/api/projects`, { data })).json();
    await page.addInitScript(PROBES);
    await page.goto(`${url}/p/${id}`);
    await page.waitForFunction("window.firstDrawing");
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    return new Tab(page, sheet, `${url}/api/projects/${id}`, session);
  }

  async camera(): Promise<Record<"x" | "y" | "zoom" | "width" | "height", number>> {
    await this.sharp();
    return JSON.parse((await this.page.getAttribute(CANVAS, "data-camera")) as string);
  }

  async pixel([x, y]: readonly number[]): Promise<Vec> {
    const camera = await this.camera();
    return [
      camera.width / 2 + (x - camera.x) * camera.zoom,
      camera.height / 2 - (y - camera.y) * camera.zoom,
    ];
  }

  async sharp(): Promise<void> {
    await this.page.evaluate("new Promise(plainFrame)");
    await this.page.waitForSelector(`${CANVAS}[data-sharp]`);
  }

  /** The mean cost of an action together with the frame that it causes. Each waits for the last one's frame. */
  async costOf(name: string, count: number, act: (step: number) => unknown): Promise<Cost> {
    const folder = process.env.PROFILE_FOLDER;
    await this.page.evaluate("window.announcesFrames = true");
    if (folder)
      for (const method of ["Profiler.enable", "Profiler.start"] as const) await this.#session.send(method);
    const before = await this.#spent();
    for (let step = 0; step < count; step++) {
      await Promise.all([
        this.page.waitForEvent("console", (message) => message.text() === "frame"),
        act(step),
      ]);
    }
    const after = await this.#spent();
    if (folder) {
      const { profile } = await this.#session.send("Profiler.stop");
      await writeFile(
        join(folder, `${name}-${this.sheet.design.shapes.length}.cpuprofile`),
        JSON.stringify(profile),
      );
    }
    await this.page.evaluate("window.announcesFrames = false");
    return { script: (after.script - before.script) / count, total: (after.total - before.total) / count };
  }

  /** Turns the wheel by one step on each frame. Gives the times between frames, their cost, and the wait for a sharp picture. */
  async wheel(
    steps: readonly WheelEventInit[],
  ): Promise<{ intervals: number[]; cost: Cost; sharpAfter: number }> {
    const before = await this.#spent();
    const times = await this.page.evaluate<number[]>(`(async () => {
      const canvas = document.querySelector("${CANVAS}");
      const times = [];
      for (const step of ${JSON.stringify(steps)}) {
        canvas.dispatchEvent(new WheelEvent("wheel", { clientX: 720, clientY: 450, cancelable: true, ...step }));
        times.push(await new Promise(plainFrame));
      }
      window.sharpAfter = (async (start) => {
        while (!canvas.hasAttribute("data-sharp")) await new Promise(plainFrame);
        return performance.now() - start;
      })(performance.now());
      return times;
    })()`);
    const after = await this.#spent();
    return {
      intervals: times.slice(1).map((time, index) => time - times[index]),
      cost: {
        script: (after.script - before.script) / steps.length,
        total: (after.total - before.total) / steps.length,
      },
      sharpAfter: await this.page.evaluate<number>("window.sharpAfter"),
    };
  }

  async #spent(): Promise<Cost> {
    const { metrics } = await this.#session.send("Performance.getMetrics");
    const seconds = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    return { script: 1000 * seconds.ScriptDuration, total: 1000 * seconds.TaskDuration };
  }
}
