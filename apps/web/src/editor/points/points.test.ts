import { addPoint, edit } from "@tautline/document";
import { createCurve, deviation, elevate, nearest } from "@tautline/geometry";
import { describe, expect, test } from "vitest";
import { distinctKnots } from "../operations/spline/knots.ts";
import { Driver } from "../testing/driver.ts";
import { RING, VARIED, WAVE } from "../testing/varied-curves.ts";
import { isCorner, isEnd, withCorners } from "./corners.ts";
import { groupPoints, setWeights, shiftPoints } from "./point-edits.ts";
import { withoutPoints, withPoint } from "./recount.ts";

function choose(driver, ...indices) {
  driver.editor.select(driver.ids);
  const { shapeId, curveId, pointIds } = driver.editor.activeCurve;
  driver.editor.select(
    driver.ids,
    indices.map((index) => ({ shapeId, curveId, pointId: pointIds[index] })),
  );
  return driver;
}

const miss = (spec, point) => nearest(createCurve(spec), point).distance;

function expectUnbroken(spec) {
  const curve = createCurve(spec);
  if (spec.kind !== "ah-spline") return;
  const knots = distinctKnots(spec);
  for (const { multiplicity } of knots.slice(1, -1)) expect(multiplicity).toBeLessThanOrEqual(spec.degree);
  if (spec.closed)
    expect(knots[0].multiplicity + knots.at(-1).multiplicity - 1).toBeLessThanOrEqual(spec.degree);
  expect(curve.sample(20).every(Number.isFinite)).toBe(true);
}

const CASES = { ...VARIED, elevated: elevate(createCurve(VARIED["closed spline"])).spec };

describe.each(Object.entries(CASES))("%s", (_, spec) => {
  const inner = [...spec.points.keys()].filter((index) => !isEnd(spec, index));

  test("gains a point at any index", () => {
    const point = spec.points[0].map(() => 77);
    for (let index = 0; index <= spec.points.length; index++) {
      const grown = withPoint(spec, index, point);
      expectUnbroken(grown.spec);
      expect(grown.spec.points[grown.index]).toEqual(point);
      expect(grown.spec.points).toHaveLength(
        spec.points.length + (spec.kind === "hyperbolic-bezier" ? 2 : 1),
      );
    }
  });

  test("loses points down to the least number, and then says so", () => {
    for (const index of spec.points.keys()) expectUnbroken(withoutPoints(spec, [index]).spec);
    const driver = choose(new Driver(spec), 1);
    for (const _ of spec.points) driver.press("Delete");
    const least = driver.curves[0].points.length;
    expect(least).toBeLessThanOrEqual(3);
    expect(driver.notices.at(-1)).toBe(`This curve needs at least ${least} control points.`);
  });

  test("passes through each corner, whichever others there are, and leaves it when smooth", () => {
    for (const indices of [...inner.map((index) => [index]), inner]) {
      const sharp = withCorners(spec, indices, true);
      expectUnbroken(sharp.spec);
      for (const index of indices) expect(miss(sharp.spec, spec.points[index])).toBeLessThan(1e-8);
      const smooth = withCorners(sharp.spec, sharp.select, false);
      expectUnbroken(smooth.spec);
      expect(smooth.select.some((index) => isCorner(smooth.spec, index))).toBe(false);
    }
  });

  test("keeps its corners as other points come and go", () => {
    const sharp = withCorners(spec, inner, true).spec;
    for (let index = 0; index <= sharp.points.length; index++) {
      const grown = withPoint(
        sharp,
        index,
        sharp.points[0].map(() => 77),
      ).spec;
      const shrunk = withoutPoints(grown, [index]).spec;
      expectUnbroken(shrunk);
      for (const changed of [grown, shrunk]) {
        const corners = changed.points.filter((_, at) => isCorner(changed, at));
        expect(corners).toEqual(expect.arrayContaining(inner.map((at) => spec.points[at])));
      }
      if (index < sharp.points.length) expectUnbroken(withoutPoints(sharp, [index]).spec);
    }
  });
});

test("a double-click makes a corner, and another makes the spline as it was", () => {
  const driver = choose(new Driver(VARIED.spline)).doubleClick(WAVE[3]);
  expect(driver.curves[0].points).toEqual(WAVE);
  expect(miss(driver.curves[0], WAVE[3])).toBeLessThan(1e-9);
  expect(driver.doubleClick(WAVE[3]).curves).toEqual([VARIED.spline]);
  expect(choose(driver, 0).press("C").notices).toEqual([expect.stringContaining("An end")]);
});

test("smoothing one corner of a rectangle leaves the others", () => {
  const [rounded] = choose(new Driver(VARIED.rectangle), 0).press("C").curves;
  const misses = VARIED.rectangle.points.map((point) => miss(rounded, point) > 1);
  expect(misses).toEqual([true, false, false, false]);
});

describe("the tool", () => {
  const adding = (spec) => choose(new Driver(spec)).press("N");
  const free = { mod: true };

  test("adds on the polygon, and extends from the nearer and then the selected end", () => {
    const driver = adding(VARIED.spline).click([115, 145]);
    expect(driver.curves[0].points).toEqual(WAVE.toSpliced(2, 0, [115, 145]));
    driver.click([-100, -100], free).click([400, -300], free);
    expect(driver.curves[0].points.slice(0, 3)).toEqual([[400, -300], [-100, -100], WAVE[0]]);
    expect(driver.run("undo").curves[0].points).toHaveLength(9);
  });

  test("keeps the shape on a spline itself, and keeps z beyond an end", () => {
    const spec = VARIED["spline in 3D"];
    const driver = adding(spec).click(createCurve(spec).point(1.2).slice(0, 2));
    expect(driver.curves[0].points).toHaveLength(8);
    expect(deviation(createCurve(driver.curves[0]), createCurve(spec))).toBeLessThan(1e-8);
    expect(driver.click([600, 100], free).curves[0].points.at(-1)).toEqual([600, 100, 60]);
  });

  test("drags the new point, and Escape drops it", () => {
    const driver = adding(VARIED["closed spline"]).send("down", [75, -30]).send("move", [50, -200], free);
    expect(driver.shown[0].points[1]).toEqual([50, -200]);
    expect(driver.press("Escape").shown[0].points).toEqual(RING);
    driver.drag([75, -30], [50, -200], free);
    expect(driver.curves[0].points).toEqual(RING.toSpliced(1, 0, [50, -200]));
  });

  test("keeps the net of a uniform spline, so that a teammate's points merge", () => {
    const driver = adding(VARIED.spline);
    const ref = driver.editor.activeCurve;
    driver.click([600, 100], free).press("Delete");
    addPoint(driver.peer, ref, 0, [-5, -5]);
    expect(driver.curves[0].points).toEqual([[-5, -5], ...WAVE]);
  });

  test("says when a curve is full", () => {
    const points = Array.from({ length: 21 }, (_, i) => [20 * i, 0]);
    expect(adding({ kind: "ah-bezier", points }).click([450, 200]).notices).toEqual([
      expect.stringContaining("21 control points"),
    ]);
  });
});

test("several points take a weight, and move together", () => {
  const driver = choose(new Driver(VARIED.spline), 1, 3);
  const groups = groupPoints(driver.editor, driver.editor.state.selectedPoints);
  edit(driver.doc, (draft) => {
    setWeights(draft, groups, 4);
    shiftPoints(draft, groups, { axis: 0, from: 150, to: 160 });
  });
  expect(driver.curves[0].weights).toEqual([1, 4, 1, 4, 1, 1, 1]);
  expect(driver.curves[0].points.map(([x]) => x)).toEqual([0, 70, 170, 250, 330, 400, 480]);
  expect(driver.editor.state.selectedPoints).toHaveLength(2);
});

test("deleting all of a curve's points deletes the curve", () => {
  expect(choose(new Driver(VARIED.rectangle), 0, 1, 2, 3).press("Delete").curves).toEqual([]);
});
