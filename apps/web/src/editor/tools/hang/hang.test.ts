import { renameShape, setFlags } from "@tautline/document";
import { catenary, createCurve, length, reverse, split, transform } from "@tautline/geometry";
import { expect, test } from "vitest";
import { asCable, withLength, withSag } from "../../curves/catenary.ts";
import { Driver } from "../../testing/driver.ts";
import { hangingOf } from "./hanging.ts";
import { editableCable, rehang } from "./rehang.ts";

/** The chain y = 100 cosh(x / 100), between x = ±150. */
const height = (x) => 100 * Math.cosh(x / 100);
const [LEFT, RIGHT] = [-150, 150].map((x) => [x, height(x)]);
const LENGTH = 200 * Math.sinh(1.5);
const SAG = height(150) - 100;

const anchored = (to = RIGHT) => new Driver().run("hang").click(LEFT).click(to);

function expectGraph(spec, graph) {
  const samples = createCurve(spec).sample(31);
  for (let at = 0; at < samples.length; at += 2) expect(samples[at + 1]).toBeCloseTo(graph(samples[at]), 8);
}

test("the pointer sets the sag of an exact catenary, in one undo step", () => {
  const driver = anchored().send("move", [40, 100]);
  expectGraph(driver.shown[0], height);
  expect(driver.curves).toEqual([]);
  expectGraph(driver.click([40, 100]).curves[0], height);
  expect(driver.editor.onlyShape.name).toBe("Cable 1");
  expect(driver.run("undo").curves).toEqual([]);
});

test("above the chord it is an arch", () => {
  const driver = anchored().click([0, height(150) + SAG]);
  expectGraph(driver.curves[0], (x) => 2 * height(150) - height(x));
  expect(driver.editor.onlyShape.name).toBe("Arch 1");
});

test("a length typed while placing finishes a cable between uneven anchors, once", () => {
  const driver = anchored([60, height(60)]);
  const hanging = hangingOf(driver.editor.state.toolState);
  const typed = withLength(hanging.cable(), 100 * (Math.sinh(0.6) + Math.sinh(1.5)));
  hanging.keep(typed);
  hanging.keep(typed);
  expect(driver.curves).toHaveLength(1);
  expectGraph(driver.curves[0], height);
  expect(driver.run("undo").curves).toEqual([]);
});

test("Flip while placing holds, wherever the pointer then goes", () => {
  const driver = anchored();
  hangingOf(driver.editor.state.toolState).flip();
  expectGraph(driver.click([0, 100]).curves[0], (x) => 2 * height(150) - height(x));
});

test("anchors above one another are refused, and the tool waits for a better one", () => {
  const driver = anchored([-150, 0]);
  expect([driver.shown, driver.notices]).toEqual([[], [expect.stringContaining("above one another")]]);
  expectGraph(driver.click(RIGHT).click([0, 100]).curves[0], height);
});

test("a teammate's cable takes a length or a sag, and refuses what cannot hang", () => {
  const driver = new Driver(catenary({ from: LEFT, to: RIGHT, sag: 5 }).spec);
  const { editor } = driver;
  editor.select(driver.ids);
  rehang(editor, withLength(editableCable(editor), LENGTH));
  expectGraph(driver.curves[0], height);
  rehang(editor, withLength(editableCable(editor), 300));
  expectGraph(driver.curves[0], () => height(150));
  rehang(editor, withSag(editableCable(editor), SAG));
  expectGraph(driver.curves[0], height);
  expect(() => withLength(editableCable(editor), 299)).toThrow("the anchors are 300 apart");
  expect(() => withLength(editableCable(editor), 1e30)).toThrow("at most");
  expect(() => withSag(editableCable(editor), -1)).toThrow("negative");
  setFlags(driver.peer, driver.ids, { locked: true });
  expectGraph(driver.run("flipCatenary").curves[0], height);
});

test("a flip renames a cable, unless somebody has named it", () => {
  const driver = anchored().click([0, 100]).run("flipCatenary");
  expectGraph(driver.curves[0], (x) => 2 * height(150) - height(x));
  expect(driver.editor.onlyShape.name).toBe("Arch 1");
  renameShape(driver.peer, driver.editor.onlyShape.id, "Main span");
  expect(driver.run("flipCatenary").editor.onlyShape.name).toBe("Main span");
});

test("any open curve can fall into a cable of its own length", () => {
  const bent = {
    kind: "ah-spline",
    degree: 1,
    points: [LEFT, [0, height(150) + Math.sqrt(LENGTH ** 2 / 4 - 150 ** 2)], RIGHT],
  };
  const driver = new Driver(bent);
  driver.editor.select(driver.ids);
  expectGraph(driver.run("hangFromEnds").curves[0], height);
});

test("a catenary is known by its geometry, from taut to very slack", () => {
  for (const to of [
    [100, 0],
    [-100, 70],
    [1, -500],
    [60, 10, 80],
  ]) {
    for (const sag of [1e-3, 3, 400, 1e5]) {
      for (const arch of [false, true]) {
        const curve = catenary({ from: to.map(() => 0), to, sag, arch });
        for (const same of [curve, reverse(curve)]) {
          expect(asCable(same)?.arch).toBe(arch);
          expect(asCable(same).sag / sag).toBeCloseTo(1, 7);
        }
      }
    }
  }
});

test("parts and scaled copies of a catenary are catenaries; stretched, tilted or tautened ones are not", () => {
  const curve = catenary({ from: LEFT, to: RIGHT, length: LENGTH });
  expect(asCable(transform(curve, [2, 0, 0, 2, 1e6, 9])).sag).toBeCloseTo(2 * SAG, 6);
  expect(length(catenary(asCable(split(curve, 0.5)[0])))).toBeCloseTo(LENGTH / 2, 8);
  const others = [
    transform(curve, [1, 0, 0, 1.01, 0, 0]),
    transform(curve, [0.8, 0.6, -0.6, 0.8, 0, 0]),
    transform(curve, [0, 1, -1, 0, 0, 0]),
    ...[3.01, 0, -1].map((alpha) => createCurve({ ...curve.spec, alpha })),
  ];
  expect(others.map(asCable)).toEqual(others.map(() => undefined));
});
