import { createCurve, leastRadius, nearest } from "@tautline/geometry";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";

const along = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));

/** Strokes through whole pixels, as a mouse does. */
function sketch(pixels, zoom = 1) {
  const driver = new Driver().run("freehand");
  driver.editor.set({ camera: { ...driver.editor.state.camera, zoom } });
  const points = pixels.map((pixel) => pixel.map((value) => Math.round(value) / zoom));
  driver.send("down", points[0]);
  for (const point of points) driver.send("move", point);
  return { driver, points, lift: () => driver.send("up", points.at(-1)).curves };
}

test.each([0.01, 1, 50])("at zoom %d, a stroke becomes few points within 3 pixels of it", (zoom) => {
  const { points, lift } = sketch(
    along(100, (t) => [400 * t, 60 * Math.sin(7 * t)]),
    zoom,
  );
  const curve = createCurve(lift()[0]);
  expect(curve.spec.points.length).toBeLessThan(14);
  for (const point of points) expect(nearest(curve, point).distance * zoom).toBeLessThanOrEqual(3);
});

test("a corner stays sharp", () => {
  const curve = createCurve(sketch(along(60, (t) => [300 * t, 300 * Math.abs(t - 0.5)])).lift()[0]);
  const { u, radius } = leastRadius(curve);
  expect([radius, curve.point(u)]).toEqual([0, [expect.closeTo(150), expect.closeTo(0)]]);
});

test.each([6.2, 6.38])("a ring of %d radians closes with no kink at the seam", (sweep) => {
  const [spec] = sketch(along(80, (t) => [100 * Math.cos(sweep * t), 100 * Math.sin(sweep * t)])).lift();
  expect(spec.closed).toBe(true);
  expect(leastRadius(createCurve(spec)).radius).toBeGreaterThan(50);
});

test("a short stroke stays open, a click makes nothing, and the tool stays in hand", () => {
  const { driver, lift } = sketch([
    [0, 0],
    [5, 2],
    [10, 0],
  ]);
  expect(lift()[0].closed).toBeUndefined();
  expect(driver.editor.onlyShape.name).toBe("Sketch 1");
  expect([driver.click([90, 90]).curves.length, driver.editor.state.tool]).toEqual([1, "freehand"]);
});

test("a long stroke is shown thinned, and Escape drops it", async () => {
  const { driver } = sketch(along(260, (t) => [900 * t, 0]));
  await Promise.resolve();
  expect(driver.shown[0].points.length).toBeLessThan(252);
  expect(driver.shown[0].points.at(-1)).toEqual([900, 0]);
  driver.send("move", [950, 0]).press("Escape");
  await Promise.resolve();
  expect(driver.shown).toEqual([]);
});

test("a stroke of the most points is kept, and says so", () => {
  const { driver } = sketch(along(10_100, (t) => [30_300 * t, 0]));
  expect([driver.curves.length, driver.notices]).toEqual([1, [expect.stringContaining("longest")]]);
});
