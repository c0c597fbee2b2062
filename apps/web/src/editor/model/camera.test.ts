import { expect, test } from "vitest";
import { boxAround } from "./box.ts";
import { fitBox, toDesign, toScreen, zoomBy } from "./camera.ts";

const camera = { x: 10, y: 20, zoom: 2, width: 800, height: 600 };

test("y is up", () => {
  expect(toScreen(camera, [15, 30])).toEqual([410, 280]);
  expect(toDesign(camera, [410, 280])).toEqual([15, 30]);
});

test("zooming keeps the point under the pointer", () => {
  const zoomed = zoomBy(camera, 4, [100, 50]);
  expect([zoomed.zoom, toDesign(zoomed, [100, 50])]).toEqual([8, toDesign(camera, [100, 50])]);
});

test("fitting copes with nothing, a point and a flat line", () => {
  expect(fitBox(camera, boxAround([]))).toMatchObject({ x: 0, y: 0, zoom: 1 });
  expect(fitBox(camera, boxAround([[3, 4]]))).toMatchObject({ x: 3, y: 4, zoom: 2 });
  const fitted = fitBox(
    camera,
    boxAround([
      [0, 0],
      [5000, 0],
    ]),
  );
  expect(toScreen(fitted, [0, 0])).toEqual([expect.closeTo(80), 300]);
});

test("fitting uses the area that the panels leave free, if there is enough of it", () => {
  const square = boxAround([[0, 0]], 50);
  const fitted = fitBox(camera, square, { left: 100, right: 300, top: 50, bottom: 0 });
  expect(toScreen(fitted, [-50, 50])).toEqual([expect.closeTo(140), expect.closeTo(165)]);
  expect(toScreen(fitted, [50, -50])).toEqual([expect.closeTo(460), expect.closeTo(485)]);
  expect(fitBox(camera, square, { left: 400, right: 390, top: 0, bottom: 0 })).toEqual(
    fitBox(camera, square),
  );
});
