import { readDesign, renameShape, replaceCurve, setFlags, setStyle } from "@tautline/document";
import { createCurve, deviation, length, line, nearest, refine } from "@tautline/geometry";
import { describe, expect, test } from "vitest";
import { Driver } from "../testing/driver.ts";
import { VARIED, WAVE } from "../testing/varied-curves.ts";
import { withDegree } from "./change-kind.ts";
import { cutCurve } from "./cut.ts";
import { dragKnot, setKnot, setMultiplicity } from "./knot-edits.ts";
import { proposalOf } from "./proposal.ts";
import { distinctKnots, removeKnot, withMultiplicity } from "./spline/knots.ts";

function selecting(...specs) {
  const driver = new Driver(...specs);
  driver.editor.select(driver.ids);
  return driver;
}

const gap = (a, b) => deviation(createCurve(a), createCurve(b));
const at = (curve, share) => curve.domain[0] + share * (curve.domain[1] - curve.domain[0]);

/** The parts lie on the curve, and are as long as it together. */
function expectCover(parts, spec) {
  const whole = createCurve(spec);
  const curves = parts.map(createCurve);
  expect(curves.reduce((sum, curve) => sum + length(curve), 0)).toBeCloseTo(length(whole), 6);
  for (const curve of curves) {
    for (const share of [0, 0.2, 0.5, 0.7, 1]) {
      expect(nearest(whole, curve.point(at(curve, share))).distance).toBeLessThan(1e-7);
    }
  }
}

describe.each(Object.entries(VARIED))("%s", (name, spec) => {
  const curve = createCurve(spec);
  const [x, y] = curve.point(at(curve, 0.41));

  test("keeps its shape through each exact command, which is one undo step", () => {
    const commands = ["reverseCurve", "elevateCurve"];
    if (spec.kind !== "ah-spline") commands.push("toSpline");
    if (name !== "hyperbolic") commands.push("refineCurve");
    if (spec.closed) commands.push("openCurve");
    for (const command of commands) {
      const driver = selecting(spec).run(command);
      expect(driver.curves, command).not.toEqual([spec]);
      expect(gap(driver.curves[0], spec), command).toBeLessThan(1e-7);
      expect(driver.editor.state.selection).toEqual(driver.ids);
      expect(driver.run("undo").curves).toEqual([spec]);
    }
  });

  test("takes a knot by double-click, or says why not", () => {
    const driver = new Driver(spec).doubleClick([x, y]);
    if (name === "hyperbolic") {
      expect(driver.notices).toEqual([expect.stringContaining("change its kind to Spline")]);
      expect(driver.curves).toEqual([spec]);
      return;
    }
    expect(driver.curves[0].points.length).toBeGreaterThan(spec.points.length);
    expect(gap(driver.curves[0], spec)).toBeLessThan(1e-7);
    expect(driver.editor.state.selectedPoints).toHaveLength(1);
  });

  test("splits and joins again", () => {
    const driver = new Driver(spec).press("X").click([x, y]);
    expect(driver.curves).toHaveLength(spec.closed ? 1 : 2);
    expectCover(driver.curves, spec);
    driver.press("Mod+J");
    expect(driver.curves).toHaveLength(1);
    expect(driver.curves[0].closed).toBe(spec.closed);
    expect(gap(driver.curves[0], spec)).toBeLessThan(1e-7);
    expect(driver.notices).toEqual([]);
  });

  test("is covered by its parts between several cuts", () => {
    const parts = cutCurve(
      curve,
      [0.7, 0.2, 0.2, 0.45].map((share) => at(curve, share)),
    );
    expect(parts).toHaveLength(spec.closed ? 3 : 4);
    expectCover(
      parts.map((part) => part.spec),
      spec,
    );
  });

  test("changes kind at once if exact, and otherwise says by how much first", () => {
    const kinds = {
      toBezier: "ah-bezier",
      toHyperbolicBezier: "hyperbolic-bezier",
      toQuasiBezier: "quasi-bezier",
    };
    for (const [command, kind] of Object.entries(kinds)) {
      if (kind === spec.kind) continue;
      const driver = selecting(spec).run(command);
      const proposal = proposalOf(driver.editor.state);
      if (proposal) expect(driver.curves).toEqual([spec]);
      const said = Number(proposal?.summary.match(/up to (\S+) mm/)[1] ?? 0);
      expect(driver.press("Enter").curves[0].kind).toBe(kind);
      expect(gap(driver.curves[0], spec)).toBeCloseTo(said, proposal ? 2 : 6);
      expect(driver.notices).toEqual([]);
    }
  });

  test("converts to NURBS within the tolerance that it offers", () => {
    const driver = selecting(spec).run("convertToNurbs");
    const tolerance = proposalOf(driver.editor.state)?.tolerance.value ?? 1e-6;
    const [result] = driver.press("Enter").curves;
    expect([result.kind, result.alpha ?? 0]).toEqual(["ah-spline", 0]);
    expect(gap(result, spec)).toBeLessThanOrEqual(tolerance);
  });

  if (spec.kind !== "ah-spline") return;

  test("breaks into Bézier pieces", () => {
    const { curves } = selecting(spec).run("breakIntoPieces");
    expect(curves.map(({ kind }) => kind)).toEqual(
      distinctKnots(spec)
        .slice(1)
        .map(() => "ah-bezier"),
    );
    expectCover(curves, spec);
  });

  test("loses a needless knot with its shape kept, at any place and multiplicity", () => {
    for (const share of [0.03, 0.41, 0.97]) {
      const value = at(curve, share);
      const repeated = withMultiplicity(spec, { value, multiplicity: 0 }, spec.degree);
      const removed = withMultiplicity(repeated, { value, multiplicity: spec.degree }, 0);
      expect(removed.points).toHaveLength(spec.points.length);
      expect(gap(removed, spec)).toBeLessThan(1e-7);
    }
  });
});

test.each([
  ["toHyperbolicBezier", { kind: "ah-bezier", points: WAVE.slice(0, 3), alpha: 3 }],
  ["toHyperbolicBezier", { kind: "ah-bezier", points: WAVE.slice(0, 3), weights: [2, 5, 3] }],
  ["toHyperbolicBezier", VARIED.quasi],
  ["toBezier", VARIED.quasi],
  ["toBezier", VARIED.hyperbolic],
  [
    "toBezier",
    { kind: "ah-spline", degree: 3, points: WAVE.slice(0, 4), alpha: 2, knots: [0, 0, 0, 0, 3, 3, 3, 3] },
  ],
  ["toQuasiBezier", { kind: "ah-bezier", points: WAVE }],
  ["toQuasiBezier", line([0, 0], [9, 4]).spec],
])("%s is exact where it can be (%#)", (command, spec) => {
  const [result] = selecting(spec).run(command).curves;
  expect(result.kind).not.toBe(spec.kind);
  expect(gap(result, spec)).toBeLessThan(1e-7);
});

test("a preview goes on Escape, or when a teammate changes the curve", () => {
  const driver = selecting(VARIED.spline).run("toBezier").press("Escape");
  expect(proposalOf(driver.editor.state)).toBeUndefined();
  expect(driver.editor.state.selection).toEqual(driver.ids);
  driver.run("toBezier");
  replaceCurve(driver.peer, driver.editor.activeCurve, VARIED.circle);
  expect(driver.press("Enter").curves).toEqual([VARIED.circle]);
  expect(driver.notices).toEqual([expect.stringContaining("has changed")]);
});

test("too many points for a Bézier kind are refused with advice", () => {
  const driver = selecting(refine(refine(refine(createCurve(VARIED.spline)))).spec).run("toBezier");
  expect(driver.notices).toEqual([expect.stringContaining("Simplify or split")]);
});

test.each(["spline", "closed spline", "spline in 3D"])(
  "simplifies a dense %s within a typed tolerance",
  (name) => {
    const dense = refine(refine(refine(createCurve(VARIED[name])))).spec;
    const driver = selecting(dense).run("simplifyCurve");
    proposalOf(driver.editor.state).tolerance.retry(1);
    const [result] = driver.press("Enter").curves;
    expect(result.points.length).toBeLessThan(dense.points.length * 0.7);
    expect(gap(result, dense)).toBeLessThanOrEqual(1);
  },
);

test("joins the nearest ends of any direction and dimension, and tells of the gap", () => {
  const driver = selecting(
    line([0, 0], [100, 0]).spec,
    line([100, 100, 0], [100, 30, 0]).spec,
    line([0, 0], [-50, 0]).spec,
  ).press("Mod+J");
  const [joined, other] = driver.curves;
  expect(other).toBeUndefined();
  expect(joined.points.map(([x, y]) => [x, y])).toEqual([
    [-50, 0],
    [0, 0],
    [100, 0],
    [100, 30],
    [100, 100],
  ]);
  expect(driver.notices).toEqual(["A straight line bridges the gap of 30 mm."]);
  expect(driver.run("undo").curves).toHaveLength(3);
});

test("closes ends that are apart with a line, or smoothly on the same points", () => {
  const driver = selecting(VARIED.hyperbolic).press("Shift+C");
  expect(driver.curves[0].closed).toBe(true);
  expect(length(createCurve(driver.curves[0]))).toBeCloseTo(
    length(createCurve(VARIED.hyperbolic)) + Math.hypot(480, 20),
    6,
  );
  expect(driver.run("undo").run("closeSmoothly").curves[0]).toMatchObject({ closed: true, points: WAVE });
});

test("splits at intersections, keeping name, style and place, and leaves a locked curve whole", () => {
  const driver = selecting(VARIED.circle, line([-200, 50, 5], [200, 50, 9]).spec);
  renameShape(driver.peer, driver.ids[0], "Cam");
  setStyle(driver.peer, driver.ids[0], { stroke: "teal" });
  expect(driver.run("splitAtIntersections").curves).toHaveLength(5);
  expectCover(driver.curves.slice(0, 2), VARIED.circle);
  expect(readDesign(driver.doc).shapes[1]).toMatchObject({ name: "Cam (2)", style: { stroke: "teal" } });
  setFlags(driver.peer, [driver.run("undo").ids[1]], { locked: true });
  driver.editor.select(driver.ids);
  expect(driver.run("splitAtIntersections").curves).toHaveLength(3);
});

test("combines shapes and breaks them apart", () => {
  const specs = [VARIED.circle, VARIED.quasi, VARIED.bezier];
  const driver = selecting(...specs).run("combineShapes");
  expect(readDesign(driver.doc).shapes.map(({ curves }) => curves)).toEqual([specs]);
  driver.run("breakApart");
  expect(readDesign(driver.doc).shapes.map(({ curves }) => curves)).toEqual(specs.map((spec) => [spec]));
  expect(driver.editor.state.selection).toHaveLength(3);
});

test("a viewer changes nothing", () => {
  const driver = selecting(VARIED.rectangle);
  driver.editor.setReadOnly(true);
  driver.doubleClick([0, 100]).doubleClick([150, 100]).press("Shift+E").press("Shift+C");
  expect([driver.curves, driver.notices]).toEqual([[VARIED.rectangle], []]);
});

test("a degree keeps the points if they are enough, and otherwise the shape", () => {
  expect(withDegree(VARIED.spline, 5)).toMatchObject({ degree: 5, points: WAVE, alpha: 2 });
  expect(gap(withDegree(VARIED.spline, 7), VARIED.spline)).toBeLessThan(1e-7);
});

describe("knots", () => {
  const values = (spec) => distinctKnots(spec).map(({ value }) => value);

  test("a drag shows live, stops short of the neighbours, and can be cancelled or undone", () => {
    const driver = selecting(VARIED.spline);
    const start = () => dragKnot(driver.editor, { target: driver.editor.activeCurve, index: 2 });
    const cancelled = start();
    cancelled.moveTo(2.5);
    expect([values(driver.shown[0])[2], driver.curves]).toEqual([2.5, [VARIED.spline]]);
    driver.press("Escape");
    cancelled.moveTo(2.6);
    cancelled.release();
    expect(driver.shown).toEqual([VARIED.spline]);
    const drag = start();
    drag.moveTo(1.5);
    drag.moveTo(9);
    drag.release();
    expect(values(driver.curves[0])).toEqual([0, 1, 2.98, 3, 4]);
    expect(driver.run("undo").curves).toEqual([VARIED.spline]);
  });

  test("a typed value must lie between the neighbours, and a slack interval copes with growing", () => {
    const { editor } = selecting({ ...VARIED.spline, alpha: -3 });
    expect(() => setKnot(editor, { target: editor.activeCurve, index: 1 }, 2)).toThrow("between 0 and 2");
    setKnot(editor, { target: editor.activeCurve, index: 1 }, 1.5);
    expect(editor.activeCurve.curve.spec.alpha[3]).toBeCloseTo(-Math.PI / 1.5, 2);
  });

  test("removing a needed knot asks first, and keeps the ends", () => {
    const driver = selecting(VARIED.spline);
    setMultiplicity(driver.editor, { target: driver.editor.activeCurve, index: 1 }, 0);
    expect(driver.curves).toEqual([VARIED.spline]);
    const [result] = driver.press("Enter").curves;
    expect(values(result)).toEqual([0, 2, 3, 4]);
    expect([result.points[0], result.points.at(-1)]).toEqual([WAVE[0], WAVE.at(-1)]);
    expect(values(driver.run("uniformKnots").press("Enter").curves[0])).toEqual([0, 1, 2, 3]);
  });

  test("a closed spline keeps three points", () => {
    expect(() => removeKnot(removeKnot(VARIED.circle, 1), 2)).toThrow("no knot to spare");
  });
});

test("a click inside a filled shape neither inserts a knot nor splits", () => {
  const driver = new Driver(VARIED.circle);
  setStyle(driver.peer, driver.ids[0], { fill: "teal" });
  expect(driver.doubleClick([10, 20]).press("X").click([10, 20]).curves).toEqual([VARIED.circle]);
});
