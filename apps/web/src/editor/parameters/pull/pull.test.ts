import { deleteShapes, movePoints, setFlags } from "@tautline/document";
import { createCurve, nearest, neutralMatrix, reachableRegion, workedMatrix } from "@tautline/geometry";
import { expect, test, vi } from "vitest";
import { Driver } from "../../testing/driver.ts";
import { reachOf } from "./reach.ts";
import { outcomeOf, pullsLocally, pullToTarget, setTarget } from "./target.ts";

const arch = [
  [0, 0],
  [100, 200],
  [300, 200],
  [400, 0],
];
const zigzag = (count) => Array.from({ length: count }, (_, i) => [100 * i, i % 2 ? 120 : -120]);
const dome = (count) =>
  Array.from({ length: count }, (_, i) =>
    [Math.cos, Math.sin].map((f) => 300 * f((Math.PI * i) / (count - 1))),
  );
const bezier = { kind: "ah-bezier", points: arch };
const spline = { kind: "ah-spline", degree: 3, points: zigzag(14), alpha: 0 };

const pulling = (...specs) => new Driver(...specs).press("U");
const at = (spec, u) => createCurve(spec).point(u).slice(0, 2);
const gap = (spec, target) =>
  nearest(createCurve({ ...spec, points: spec.points.map(([x, y]) => [x, y]) }), target).distance;

test.each([
  ["a Bézier curve", bezier, { alpha: 7 }],
  ["a Bézier curve, slacker", bezier, { alpha: -2.8 }],
  [
    "a weighted curve in space",
    { ...bezier, points: arch.map((p, i) => [...p, 90 * i]), weights: [1, 2, 1, 1] },
    { alpha: 7 },
  ],
  ["a closed spline", { ...spline, points: arch, closed: true }, { alpha: 6 }],
  ["a hyperbolic Bézier curve", { kind: "hyperbolic-bezier", points: dome(5), alpha: 1 }, { alpha: 6 }],
  [
    "a quasi-Bézier curve",
    { kind: "quasi-bezier", points: arch, matrix: neutralMatrix(4, 3) },
    { matrix: workedMatrix(4, 3, { m: 0.6, w: 0.3 }) },
  ],
  ["a Bézier curve of degree 12", { kind: "ah-bezier", points: dome(13) }, { alpha: 60 }],
  ["a spline of degree 8", { kind: "ah-spline", degree: 8, points: dome(12) }, { alpha: 20 }],
  [
    "a matrix of degree 12",
    { kind: "quasi-bezier", points: arch, matrix: neutralMatrix(12, 3) },
    { matrix: workedMatrix(4, 3, { m: 0.6, w: 0.3 }) },
  ],
])("%s follows the pointer, and no control point moves", (_name, spec, parameters) => {
  const target = at({ ...spec, ...parameters }, 0.4);
  const driver = pulling(spec).send("down", at(spec, 0.4)).send("move", [900, -900]).send("move", target);
  expect(driver.curves).toEqual([spec]);
  driver.send("up", target);
  expect(gap(driver.curves[0], target)).toBeLessThan(1e-5);
  expect(driver.curves[0].points).toEqual(spec.points);
  expect(driver.run("undo").curves).toEqual([spec]);
});

test("out of reach the curve stays at its nearest, and Escape puts it back", () => {
  const driver = pulling(bezier).send("down", [200, 150]).send("move", [200, 260]);
  expect(gap(driver.shown[0], [200, 260])).toBeCloseTo(60, 5);
  expect(driver.press("Escape").shown).toEqual([bezier]);
  expect(driver.editor.state.tool).toBe("pull");
});

test("a click only selects", () => {
  const driver = pulling(bezier).drag([200, 152], [200, 153]);
  expect(driver.editor.state.selection).toEqual(driver.ids);
  expect(driver.editor.history.canUndo).toBe(false);
});

test("Alt, even in mid-drag, or the switch pulls only the local stretch", () => {
  const [from, to] = [at(spline, 5), at({ ...spline, alpha: 5 }, 5)];
  const driver = pulling(spline).send("down", from).send("move", to);
  expect(driver.shown[0].alpha).toBeCloseTo(5, 6);
  const [local] = driver.send("move", to, { alt: true }).send("up", to).curves;
  expect(gap(local, to)).toBeLessThan(1e-6);
  expect(local.alpha.filter(Boolean)).toHaveLength(5);
  expect(at(local, 0.5)).toEqual(at(spline, 0.5));
  pullsLocally.write(driver.run("undo").editor, true);
  expect(driver.drag(from, to).curves).toEqual([local]);
});

test("a teammate's move of a point is kept and allowed for; a lock or a deletion ends the pull", () => {
  const driver = pulling(bezier).send("down", [200, 150]).send("move", [200, 170]);
  const curve = driver.editor.activeCurve;
  movePoints(driver.peer, curve, { [curve.pointIds[1]]: [90, 230] });
  driver.send("move", [200, 190]).send("up", [200, 190]);
  expect(driver.curves[0].points[1]).toEqual([90, 230]);
  expect(gap(driver.curves[0], [200, 190])).toBeLessThan(1e-6);

  for (const end of [(peer, ids) => setFlags(peer, ids, { locked: true }), deleteShapes]) {
    const other = pulling(bezier).send("down", [200, 150]).send("move", [200, 170]);
    end(other.peer, other.ids);
    other.send("move", [200, 180]).send("up", [200, 180]);
    expect(other.editor.history.canUndo).toBe(false);
  }
});

test.each([
  [{ kind: "ah-bezier", points: [arch[0], arch[3]] }, "A straight line"],
  [{ kind: "ah-spline", degree: 1, points: arch }, "Straight edges"],
  [{ kind: "ah-bezier", points: [0, 1, 3, 4].map((x) => [100 * x, 30 * x]) }, "in line"],
  [{ kind: "quasi-bezier", points: arch.slice(1), matrix: neutralMatrix(2, 2) }, "Raise the degree"],
])("a curve that parameters cannot change says so: %#", (spec, words) => {
  const driver = pulling(spec).drag(at(spec, 0.5), [200, 300]);
  expect(driver.notices).toEqual([expect.stringContaining(words)]);
  expect(driver.curves).toEqual([spec]);
});

test("a typed target is reached, or the gap is told", () => {
  const driver = pulling(bezier).click([200, 150]);
  const pullTo = (target) => {
    setTarget(driver.editor, target);
    pullToTarget(driver.editor);
    return outcomeOf(driver.editor).gap;
  };
  expect(pullTo([150, 170])).toBe(0);
  expect(gap(driver.curves[0], [150, 170])).toBeLessThan(1e-6);
  expect(pullTo([200, 225])).toBeCloseTo(25, 6);
  expect(outcomeOf(driver.run("undo").editor)).toBeUndefined();
});

test("the region comes later, from the pointer outwards, and is kept whatever the alpha", () => {
  vi.useFakeTimers();
  const curve = createCurve({ ...spline, points: zigzag(6) });
  const reach = reachOf(curve, 2.5, { scope: "whole" }, () => {});
  expect(reach()).toEqual([]);
  vi.advanceTimersToNextTimer();
  expect(reach()[0].place).toBe(2);
  vi.runAllTimers();
  vi.useRealTimers();
  const again = reachOf(createCurve({ ...curve.spec, alpha: 9 }), 0, { scope: "whole" }, () => {});
  expect(again().flatMap(({ outlines }) => outlines)).toEqual(reachableRegion(curve).outlines);
});
