import { createSurface } from "../packages/geometry/src/index.ts";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const viewport = { width: 1000, height: 640 };

/** Where a point in space is on the page. */
async function pixel({ page }: Person, point: number[]): Promise<[number, number]> {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const m = JSON.parse(await page.locator("canvas[data-view]").getAttribute("data-view"));
  const [x, y, , w] = [0, 1, 2, 3].map((row) =>
    [...point, 1].reduce((sum, value, column) => sum + value * m[4 * column + row], 0),
  );
  const { width, height } = page.viewportSize();
  return [((1 + x / w) * width) / 2, ((1 - y / w) * height) / 2];
}

test("two people revolve a curve, and drag, tighten, pull and refine the surface", async ({
  browser,
  server,
}) => {
  const owner = await Person.withDesign(browser, server, [], { viewport });
  const { page } = owner;
  const stored = async () => {
    await owner.shows("Saved");
    return (await owner.design(owner.projectId)).shapes.find(({ surface }) => surface)?.surface;
  };

  await page.keyboard.press("b");
  for (const point of [
    [40, -120],
    [170, -50],
    [170, 50],
    [40, 120],
  ])
    await page.mouse.click(...(await owner.pixel(point)));
  await page.keyboard.press("Enter");
  await owner.button("Revolve").click();
  await expect(owner.field("Angle")).toHaveValue("360");
  await expect(page.locator("canvas[data-view]")).toBeVisible();
  expect(await stored()).toBeUndefined();
  await page.keyboard.press("Enter");
  await expect.poll(stored).toBeDefined();
  const vase = await stored();
  const surface = createSurface(vase);
  const [x, , z] = surface.point(0.5, 0.37 * surface.domain.v[1]);
  expect(Math.hypot(x, z)).toBeCloseTo(surface.point(0.5, 0)[0], 9);

  const guest = await owner.invite();
  await guest.page.setViewportSize(viewport);
  await guest.shapes.filter({ hasText: "Revolved surface" }).click();

  // Pull, on the side that faces the eye, towards the nearest control points.
  await page.keyboard.press("u");
  const eye = [0, 1, 2, 3, 4, 5, 6, 7].map((step) => surface.point(0.5, (step / 8) * surface.domain.v[1]));
  const seen = [];
  for (const point of eye) seen.push(await pixel(owner, point));
  const [right, middle] = [seen.toSorted((a, b) => b[0] - a[0])[0], await pixel(owner, [0, 0, 0])];
  const grip: [number, number] = [middle[0] + 0.85 * (right[0] - middle[0]), middle[1]];
  await owner.hold(grip, [grip[0] + 25, grip[1]]);
  await page.mouse.up();
  await expect.poll(async () => (await stored()).u.alpha).toBeGreaterThan(1);
  const pulled = await stored();
  expect([pulled.points, pulled.v]).toEqual([vase.points, vase.v]);

  // The owner holds the gizmo's upward arrow, while the guest sees the point move and changes beta.
  await page.keyboard.press("v");
  const start = vase.points[3][0];
  const at = await pixel(owner, start);
  await page.mouse.click(...at);
  await expect(owner.field("Y").first()).toHaveValue(String(start[1]));
  const height = await guest.field("H").inputValue();
  const above = await pixel(owner, [start[0], start[1] + 10, start[2]]);
  const up = (pixels: number): [number, number] => [
    at[0] + (pixels * (above[0] - at[0])) / (at[1] - above[1]),
    at[1] - pixels,
  ];
  await owner.hold(up(40), up(90));
  await expect(guest.field("H")).not.toHaveValue(height);
  await guest.field("Beta").fill("2");
  await guest.field("Beta").press("Enter");
  await expect(owner.field("Beta")).toHaveValue("2");
  expect((await stored()).points).toEqual(vase.points);
  await page.mouse.up();
  await expect.poll(async () => (await stored()).points[3][0][1]).toBeGreaterThan(start[1] + 10);
  const edited = await stored();
  const lifted = [start[0], edited.points[3][0][1], start[2]];
  expect(edited).toEqual({
    ...pulled,
    v: { ...vase.v, alpha: 2 },
    points: vase.points.with(3, vase.points[3].with(0, lifted)),
  });

  await owner.button("Refine locally").click();
  await page.mouse.click(...(await pixel(owner, [0, 0, 0])));
  await expect(guest.page.getByRole("region", { name: "T-spline" })).toBeVisible();
  await expect.poll(async () => (await stored()).kind).toBe("t-spline");
  const refined = await stored();
  expect(refined.points.length).toBeGreaterThan(edited.points.flat().length);
  const [before, after] = [edited, refined].map((spec) => [...createSurface(spec).grid(7, 7)]);
  expect(after).toEqual(before.map((value) => expect.closeTo(value, 9)));

  // Undo takes back the owner's refinement and drag, and leaves the guest's beta.
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(stored).toEqual(edited);
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(stored).toEqual({ ...edited, points: vase.points });
  expect([...owner.errors, ...guest.errors]).toEqual([]);
});
