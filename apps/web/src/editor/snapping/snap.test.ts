import { expect, test } from "vitest";
import { Driver } from "../testing/driver.ts";
import { snap } from "./snap.ts";
import { shownSnap } from "./snap-mark.ts";

const line = (...points) => ({ kind: "ah-bezier", points });
const target = line([0.1, 0.7], [50, 0], [100, 0]);
const at = (point, keys) => ({ point, screen: [0, 0], shift: false, alt: false, mod: false, ...keys });

test("a point wins over the grid, and Mod or the toggles suspend both", () => {
  const driver = new Driver(target).run("toggleSnapToGrid");
  const { editor, ids } = driver;
  expect(snap(editor, at([3, 4]))).toEqual([0.1, 0.7]);
  expect(snap(editor, at([23, 46]))).toEqual([20, 50]);
  expect(snap(editor, at([3, 4]), { ignoreShapes: ids })).toEqual([0, 0]);
  expect(snap(editor, at([3, 4], { mod: true }))).toEqual([3, 4]);
  driver.run("toggleSnapToGrid").run("toggleSnapToPoints");
  expect(snap(editor, at([3, 4]))).toEqual([3, 4]);
});

test("the end of an unclamped spline is a target, though it is no control point", () => {
  const { editor } = new Driver({
    kind: "ah-spline",
    degree: 2,
    knots: [0, 1, 2, 3, 4, 5],
    points: [
      [0, 0],
      [100, 100],
      [200, 0],
    ],
  });
  expect(snap(editor, at([53, 48]))).toEqual([expect.closeTo(50, 9), expect.closeTo(50, 9)]);
});

test("Shift keeps to steps of 15°, exactly on the axes", () => {
  const { editor } = new Driver();
  expect(snap(editor, at([3, 100], { shift: true }), { from: [0, 0] })).toEqual([0, 100]);
  const [x, y] = snap(editor, at([100, 55], { shift: true }), { from: [0, 0] });
  expect(y / x).toBeCloseTo(1 / Math.sqrt(3), 12);
});

test("a dragged point lands exactly on its target, and the mark goes with the gesture", () => {
  const driver = new Driver(target, line([0, 100.3], [100, 100], [200, 100])).click([50, 100]);
  driver.send("down", [1, 101]).send("move", [4, 4]);
  expect(shownSnap(driver.editor)).toMatchObject({ to: "point", at: [0.1, 0.7] });
  expect(driver.send("up", [4, 4]).curves[1].points[0]).toEqual([0.1, 0.7]);
  expect(shownSnap(driver.editor)).toBeUndefined();
});

test("a moved shape snaps by any of its points, and never to itself", () => {
  const driver = new Driver(target, line([200, 100], [300, 100], [400, 100])).drag([350, 100], [354, 100]);
  expect(driver.curves[1].points[0]).toEqual([204, 100]);
  expect(driver.drag([350, 100], [249, 3]).curves[1].points[0]).toEqual([100, 0]);
});
