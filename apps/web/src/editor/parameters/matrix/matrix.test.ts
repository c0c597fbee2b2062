import { createCurve, matrixParameters, neutralMatrix, workedMatrix } from "@tautline/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";
import { adjust, adjustmentEnds } from "../adjusting.ts";
import { applyMatrix, changeDegree, entryGhosts, setEntry } from "./matrix-edits.ts";
import { presetsLike } from "./presets.ts";

function selecting(matrix) {
  const points = matrix[0].map((_, i) => [60 * i, 90 * Math.sin(1.3 * i)]);
  const driver = new Driver({ kind: "quasi-bezier", points, matrix });
  driver.editor.select(driver.ids);
  return driver;
}

const setDegree = ({ editor, curves }, degree) =>
  changeDegree(editor, editor.activeCurve, curves[0].matrix, degree);

function expectRulesKept(matrix) {
  matrix.forEach((row, i) => {
    expect(Math.min(...row)).toBeGreaterThanOrEqual(0);
    expect(row.reduce((sum, entry) => sum + entry)).toBeCloseTo(1, 11);
    const mirror = matrix.at(-1 - i).toReversed();
    expect(Math.max(...row.map((entry, j) => Math.abs(entry - mirror[j])))).toBeLessThan(1e-12);
  });
  expect(matrix[0][0]).toBeCloseTo(1, 11);
  expect(matrix[1][0] + matrix[1][1]).toBeCloseTo(1, 11);
  expect(matrix[1][0]).toBeLessThan(1);
}

test("no run of gestures makes a matrix invalid, or is refused", () => {
  const value = fc.oneof(fc.constantFrom(0, 0.25, 0.5, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  const kind = fc.constantFrom("slide", "slide", "slide", "degree", "preset", "pull", "reset");
  const gestures = fc.array(fc.tuple(kind, fc.nat(99), value), { minLength: 6, maxLength: 14 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 6 }), gestures, (order, steps) => {
      const driver = selecting(neutralMatrix(order + 1, order));
      const { editor } = driver;
      for (const [gesture, pick, amount] of steps) {
        const curve = editor.activeCurve;
        const { matrix } = curve.curve.spec;
        const choose = (list) => list[pick % list.length];
        const entry = choose(matrixParameters(matrix));
        if (gesture === "slide" && entry) {
          for (const { spec } of entryGhosts(editor, entry)) createCurve(spec);
          adjust(editor, [curve], (draft) => setEntry(draft, curve, entry, amount));
          adjustmentEnds(editor).onCommit();
        } else if (gesture === "pull" && entry) {
          driver.run("pull").drag(curve.curve.point(amount), [4 * pick, 400 * amount - 200]);
        } else if (gesture === "degree") setDegree(driver, order + (pick % 5));
        else if (gesture === "preset") applyMatrix(editor, curve, choose(presetsLike(matrix)).matrix);
        else driver.run("resetParameters");
        expectRulesKept(driver.curves[0].matrix);
      }
      expect(driver.notices.filter((notice) => !notice.includes("cannot hold that shape"))).toEqual([]);
    }),
    { numRuns: 40, seed: 5 },
  );
});

test("raising the degree keeps the shape, and lowering it again restores the matrix", () => {
  const matrix = workedMatrix(4, 3, { m: 0.6, w: 0.1 });
  const driver = selecting(matrix);
  const before = createCurve(driver.curves[0]).sample(9);
  setDegree(driver, 20);
  expect(driver.curves[0].matrix).toHaveLength(21);
  expect([...createCurve(driver.curves[0]).sample(9)]).toEqual([...before].map((x) => expect.closeTo(x, 9)));
  setDegree(driver, 4);
  expect(driver.curves[0].matrix.flat()).toEqual(matrix.flat().map((x) => expect.closeTo(x, 9)));
  expect(driver.notices).toEqual([]);
  setDegree(driver, 3);
  expect(driver.notices).toEqual(["Degree 3 cannot hold that shape, so the curve has changed."]);
});

test("presets keep a higher degree, and reset returns to the plain Bézier curve", () => {
  const driver = selecting(neutralMatrix(6, 3));
  const presets = presetsLike(driver.curves[0].matrix);
  expect(presets.map(({ matrix }) => matrix.length)).toEqual([7, 7, 7, 7, 7, 7, 7]);
  applyMatrix(driver.editor, driver.editor.activeCurve, presets[1].matrix);
  expect(driver.curves[0].matrix).not.toEqual(neutralMatrix(6, 3));
  expect(driver.run("resetParameters").curves[0].matrix).toEqual(neutralMatrix(6, 3));
  expect(presetsLike(neutralMatrix(20, 20)).map(({ name }) => name)).toEqual(["Neutral"]);
});
