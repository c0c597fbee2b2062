import { deleteShapes, setAlpha, setFlags } from "@tautline/document";
import { createCurve } from "@tautline/geometry";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";
import { adjust, adjustmentEnds } from "../adjusting.ts";
import { chooseIntervals, intervalsAtPoints } from "./chosen-intervals.ts";
import { setTension, setTypedAlpha, tensionGhosts, tensionOf } from "./tension.ts";

const points = Array.from({ length: 7 }, (_, i) => [50 * i, i % 2 ? 60 : -60]);
const spline = { kind: "ah-spline", degree: 3, points, alpha: 0 };
const bezier = { kind: "ah-bezier", points: points.slice(0, 4), alpha: 5 };
const hyperbolic = { kind: "hyperbolic-bezier", points: points.slice(0, 3), alpha: 2 };

function selecting(...specs) {
  const driver = new Driver(...specs);
  driver.editor.select(driver.ids);
  return driver;
}

function slide({ editor }, ...tensions) {
  for (const tension of tensions) {
    const { targets } = tensionOf(editor);
    adjust(
      editor,
      targets.map(({ curve }) => curve),
      (draft) => setTension(draft, targets, tension),
    );
  }
}

const release = ({ editor }) => adjustmentEnds(editor).onCommit();
const type = ({ editor }, alpha) =>
  editor.apply((draft) => setTypedAlpha(draft, tensionOf(editor).targets, alpha));
const alphas = ({ curves }) => curves.map(({ alpha }) => alpha);

test("a drag over several curves is shown at once, and is one undo step", () => {
  const driver = selecting(spline, bezier, hyperbolic);
  expect(tensionOf(driver.editor)).toMatchObject({ mixed: true, alpha: undefined });
  slide(driver, 0.2, 0.6);
  expect(tensionOf(driver.editor)).toMatchObject({ mixed: false, value: 0.6 });
  expect(alphas(driver)).toEqual([0, 5, 2]);
  slide(driver, -0.3);
  release(driver);
  expect(alphas(driver).map(Math.sign)).toEqual([-1, -1, 0]);
  expect(alphas(driver.run("undo"))).toEqual([0, 5, 2]);
});

test("Escape cancels a drag, and so does a teammate who deletes a curve", () => {
  const driver = selecting(spline, bezier);
  slide(driver, 0.7);
  expect(driver.press("Escape").shown).toEqual([spline, bezier]);
  expect(driver.editor.state.selection).toEqual(driver.ids);
  slide(driver, 0.7);
  deleteShapes(driver.peer, [driver.ids[1]]);
  release(driver);
  expect(driver.shown).toEqual([spline]);
});

test("chosen intervals change alone, beside a teammate's change of another", () => {
  const driver = selecting(spline);
  chooseIntervals(driver.editor, [2, 1]);
  slide(driver, 0.5);
  setAlpha(driver.peer, driver.editor.activeCurve, [0, 0, 0, 9, 0, 0, 0, 0, 0, 0]);
  release(driver);
  const { alpha } = tensionOf(driver.editor);
  expect(alpha).toBeGreaterThan(1);
  expect(alphas(driver)).toEqual([[0, 0, 0, 9, alpha, alpha, 0, 0, 0, 0]]);
  chooseIntervals(driver.editor, []);
  expect(tensionOf(driver.editor).mixed).toBe(true);
  type(driver, 3);
  expect(alphas(driver)).toEqual([3]);
});

test("a control point offers the intervals to each side of it", () => {
  const { editor, ids } = selecting(spline);
  const at = (index) => {
    const { curveId, pointIds } = editor.activeCurve;
    editor.select(ids, [{ shapeId: ids[0], curveId, pointId: pointIds[index] }]);
    return intervalsAtPoints(editor);
  };
  expect([0, 1, 2, 3, 6].map(at)).toEqual([[0], [0], [0, 1], [1, 2], [3]]);
});

test("T steps each interval from its own tension, and Shift+T stops at plain", () => {
  const driver = selecting({ ...spline, alpha: [0, 0, 0, 0, 0.8, 6, 0, 0, 0, 0] });
  const [first, second, third] = driver.press("T").curves[0].alpha.slice(3);
  expect(0 < first && first < second && second < third && third > 6).toBe(true);
  expect(driver.press("Shift+T").press("Shift+T").curves[0].alpha[4]).toBe(0);
  expect(alphas(driver.run("resetParameters"))).toEqual([0]);
});

test("both ends of the slider, and all ghosts, are valid on uneven and unclamped knots", () => {
  const driver = selecting({ ...spline, knots: [-40, -2, -1, 0, 0.001, 3, 3, 7, 8, 9, 10] });
  for (const places of [[], [0], [1, 2]]) {
    chooseIntervals(driver.editor, places);
    for (const { spec } of tensionGhosts(driver.editor)) createCurve(spec);
    for (const tension of [1, tensionOf(driver.editor).min]) {
      slide(driver, tension);
      release(driver);
      expect(tensionOf(driver.editor).value).toBe(tension);
    }
  }
  expect(driver.notices).toEqual([]);
});

test("a typed alpha out of range is refused with the bound", () => {
  const driver = selecting(spline, hyperbolic);
  expect(() => type(driver, -1)).toThrow("takes 0 or more");
  expect(() => type(driver, 1001)).toThrow("Enter 1000 or less");
  expect(() => type(selecting(spline), -4)).toThrow("Enter more than -3.142");
  expect(alphas(driver)).toEqual([0, 2]);
});

test("locked shapes and straight edges are left alone, and a viewer can only look", () => {
  const driver = selecting(spline, bezier, { ...spline, degree: 1 });
  setFlags(driver.peer, [driver.ids[1]], { locked: true });
  type(driver, 8);
  expect(alphas(driver)).toEqual([8, 5, 0]);
  driver.editor.setReadOnly(true);
  expect(tensionOf(driver.editor).editable).toBe(false);
});
