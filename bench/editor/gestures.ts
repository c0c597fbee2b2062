import { expect } from "@playwright/test";
import { curvesOf, type Design } from "@tautline/document";
import { createCurve } from "@tautline/geometry";
import { percentile } from "../report.ts";
import type { Vec } from "./design.ts";
import type { Cost, Tab } from "./tab.ts";
import { joinToEdit } from "./teammate.ts";

const ROUNDS = 3;
const FRAMES = 20;
/** About that at which the small design fits the window. */
const CLOSE_ZOOM = 0.8;

/** The median round, after one of warm-up. */
async function medianCost(
  tab: Tab,
  name: string,
  act: (step: number) => unknown,
  frames = FRAMES,
): Promise<Cost> {
  const costs: Cost[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    costs.push(await tab.costOf(name, frames, (step) => act(round * frames + step)));
  }
  const median = (field: keyof Cost): number =>
    percentile(
      costs.slice(1).map((cost) => cost[field]),
      0.5,
    );
  return { script: median("script"), total: median("total") };
}

/** How many of the committed shapes differ from the design that the project began with. */
async function changedShapes({ page, api, sheet }: Tab): Promise<number> {
  const { shapes }: Design = await (await page.request.get(`${api}/design`)).json();
  return shapes.filter(
    (shape, index) =>
      String(curvesOf(shape)[0].points) !== String(curvesOf(sheet.design.shapes[index])[0].points),
  ).length;
}

/** Drags in circles, checks that so many shapes moved, and takes the drag back. */
async function drag(tab: Tab, name: string, [x, y]: Vec, moved: number, frames?: number): Promise<Cost> {
  const { mouse, keyboard } = tab.page;
  const circling = (step: number): Promise<void> =>
    mouse.move(x + 40 * Math.cos(step / 5), y + 40 * Math.sin(step / 5));
  await mouse.move(x, y);
  await mouse.down();
  await circling(-1);
  const cost = await medianCost(tab, name, circling, frames);
  await mouse.up();
  await expect.poll(() => changedShapes(tab), { timeout: 60_000 }).toBe(moved);
  await keyboard.press("ControlOrMeta+Z");
  await expect.poll(() => changedShapes(tab), { timeout: 60_000 }).toBe(0);
  await keyboard.press("Escape");
  await keyboard.press("Escape");
  return cost;
}

function onTarget(tab: Tab): Promise<Vec> {
  const curve = createCurve(tab.sheet.target.spec);
  return tab.pixel(curve.point((curve.domain[0] + curve.domain[1]) / 2));
}

export async function dragShape(tab: Tab): Promise<Cost> {
  return drag(tab, "shape", await onTarget(tab), 1);
}

export async function dragPoint(tab: Tab): Promise<Cost> {
  const [clientX, clientY] = await onTarget(tab);
  while ((await tab.camera()).zoom < CLOSE_ZOOM)
    await tab.wheel([{ deltaY: -25, ctrlKey: true, clientX, clientY }]);
  await tab.page.mouse.click(...(await onTarget(tab)));
  const cost = await drag(tab, "point", await tab.pixel(tab.sheet.target.spec.points[1]), 1);
  await tab.page.keyboard.press("Shift+Digit1");
  return cost;
}

export async function dragAll(tab: Tab): Promise<Cost> {
  const from = await onTarget(tab);
  await tab.page.keyboard.press("ControlOrMeta+A");
  return drag(tab, "all", from, tab.sheet.design.shapes.length, 2);
}

export async function receiveEdits(tab: Tab): Promise<Cost> {
  const { page, api, sheet } = tab;
  const { token } = await (await page.request.post(`${api}/links`, { data: { role: "editor" } })).json();
  const { port, pathname } = new URL(api);
  const edit = await joinToEdit(
    Number(port),
    `/sync/${pathname.split("/").at(-1)}?token=${token}`,
    sheet.target.id,
  );
  const [x, y] = await onTarget(tab);
  const look = (): Promise<Buffer> =>
    page.screenshot({ clip: { x: x - 50, y: y - 50, width: 100, height: 100 } });
  const before = await look();
  const cost = await medianCost(tab, "teammate", edit);
  if (before.equals(await look())) throw new Error("The teammate's edits were not drawn.");
  return cost;
}
