import { addShape, deleteShapes, readDesign, replaceSurface, setFlags } from "@tautline/document";
import {
  circle,
  createCurve,
  createSurface,
  helix,
  line,
  nearestOnSurface,
  neutralMatrix,
  revolve,
  sphere,
  surfaceNet,
} from "@tautline/geometry";
import { expect, test } from "vitest";
import { Driver } from "../../editor/testing/driver.ts";
import { inSpace } from "../state.ts";
import { choose, chosenPoints, editableSurface, pointAt, shownNets, togglePoint } from "./choosing.ts";
import { changeSurfaceMatrix, isRound } from "./directions.ts";
import { makingOf } from "./making.ts";
import { placeChosen, shiftBy, startMoving, subjectOf } from "./moving.ts";
import { pressInSpace } from "./net-keys.ts";
import { pullGuides, startPulling } from "./pulling.ts";
import { FIGURES } from "./recipes.ts";
import { elevateAlong, extractAt, insertKnotAt, refineAt, roomiest, splitAt } from "./surface-edits.ts";

const cubic = { kind: "ah-spline", degree: 3 };
const SHEET = {
  kind: "tensor",
  u: cubic,
  v: cubic,
  points: [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3].map((j) => [25 * i, 10 * ((i * j) % 3), 20 * j])),
};
const PROFILE = {
  kind: "ah-bezier",
  points: [
    [20, 0],
    [80, 30],
    [80, 70],
    [20, 100],
  ],
};

class SpaceDriver extends Driver {
  press(chord) {
    return pressInSpace(this.editor, [chord]) ? this : super.press(chord);
  }
}

function open(shape) {
  const driver = new SpaceDriver();
  const { editor, peer } = driver;
  const id = addShape(peer, shape);
  inSpace.write(editor, true);
  editor.select([id]);
  return {
    ...{ driver, editor, peer, id },
    net: () => shownNets(editor)[0],
    chosen: () => chosenPoints(editor)?.indices.toSorted((a, b) => a - b),
    stored: () => readDesign(peer).shapes[0],
  };
}

function expectSame(after, before) {
  const [a, b] = [after, before].map(createSurface);
  for (const part of [0, 0.13, 0.5, 0.77, 1]) {
    const [u, v] = [part * b.domain.u[1], (1 - part) * b.domain.v[1]];
    expect(a.point(u, v)).toEqual(b.point(u, v).map((value) => expect.closeTo(value, 9)));
  }
}

test("points are chosen singly, by rows and by keys, and the one in front is picked", () => {
  const { driver, editor, net, chosen } = open({ surface: SHEET });
  driver.press(".").press(".");
  expect(chosen()).toEqual([1]);
  togglePoint(editor, { net: net(), index: 6 });
  expect(chosen()).toEqual([1, 6]);
  driver.run("rowAlongU");
  expect(chosen()).toEqual([2, 6, 10, 14, 18]);
  driver.press(".").press(".");
  expect(chosen()).toEqual([0, 4, 8, 12, 16]);
  driver.run("rowAlongV");
  expect(chosen()).toEqual([4, 5, 6, 7]);
  driver.press("Delete").press("Escape");
  expect([chosen(), editor.state.selection.length, driver.notices.length]).toEqual([undefined, 1, 1]);
  const front = ([x, y, z]) => ({ screen: [x, y], depth: -z });
  expect(pointAt(editor, [1, 1], 8, front).index).toBe(3);
  expect(pointAt(editor, [12, 1], 8, front)).toBeUndefined();
});

test("a drag is a preview until it ends, and then one undo step; Escape drops it", () => {
  const { driver, editor, net, stored } = open({ surface: SHEET });
  choose(editor, net(), [5]);
  const dropped = startMoving(editor, subjectOf(editor));
  dropped.frame(shiftBy([0, 9, 0]));
  driver.press("Escape");
  dropped.frame(shiftBy([0, 9, 0]));
  expect(net().points[5]).toEqual([25, 10, 20]);
  const drag = startMoving(editor, subjectOf(editor));
  drag.frame(shiftBy([0, 5, 0]));
  drag.frame(shiftBy([1, 7, 0]));
  expect([net().points[5], stored().surface]).toEqual([[26, 17, 20], SHEET]);
  drag.finish();
  expect(stored().surface.points[1][1]).toEqual([26, 17, 20]);
  driver.run("undo");
  expect(stored().surface).toEqual(SHEET);
});

test.each([
  ["deletes", (peer, ref) => deleteShapes(peer, [ref.shapeId])],
  ["replaces", (peer, ref) => replaceSurface(peer, ref, sphere({ radius: 1 }).spec)],
  ["locks", (peer, ref) => setFlags(peer, [ref.shapeId], { locked: true })],
])("a drag ends when a teammate %s the surface", (_, meddle) => {
  const { editor, peer, net } = open({ surface: SHEET });
  choose(editor, net(), [5]);
  const drag = startMoving(editor, subjectOf(editor));
  drag.frame(shiftBy([0, 5, 0]));
  meddle(peer, editableSurface(editor));
  drag.frame(shiftBy([0, 6, 0]));
  expect([editor.state.toolState === drag, editor.state.draft]).toEqual([false, []]);
});

test("a pole moves as one point; with none chosen the shape moves; a viewer moves nothing", () => {
  const { driver, editor, net, stored } = open({ surface: sphere({ radius: 50 }).spec });
  choose(editor, net(), [0]);
  placeChosen(editor, chosenPoints(editor), 1, -70.1);
  const pole = () => [...new Set(stored().surface.points[0].map((point) => String(point)))];
  expect(pole()).toEqual(["0,-70.1,0"]);
  const rest = stored().surface.points[1][0];
  driver.press("Escape").press("Alt+Shift+ArrowDown");
  expect([pole(), stored().surface.points[1][0][2]]).toEqual([["0,-70.1,10"], rest[2] + 10]);
  editor.setReadOnly(true);
  driver.press(".").press("ArrowUp");
  expect([subjectOf(editor), pole(), chosenPoints(editor).indices]).toEqual([undefined, ["0,-70.1,10"], [0]]);
});

test("a flat curve stays flat until a point leaves its plane, and a helix takes tension", () => {
  const { driver, editor, stored } = open({ curves: [PROFILE] });
  driver.press(".").press("ArrowRight");
  expect(stored().curves[0].points[0]).toEqual([21, 0]);
  const drag = startMoving(editor, subjectOf(editor));
  for (const z of [5, -1]) drag.frame(shiftBy([0, 0, z]));
  drag.finish();
  expect(stored().curves[0].points.slice(0, 2)).toEqual([
    [21, 0, -1],
    [80, 30, 0],
  ]);
  driver.press("Delete");
  expect(stored().curves[0].points).toHaveLength(3);
  const { spec } = helix({ radius: 5, pitch: 2, turns: 2 });
  const coil = open({ curves: [spec] });
  coil.driver.press("T");
  expect(coil.stored().curves[0].alpha).toBeGreaterThan(spec.alpha);
});

test("Pull and Tauter change shape parameters alone, and leave a round direction round", () => {
  const vase = revolve(createCurve(PROFILE));
  const { driver, editor, id, stored } = open({ surface: vase.spec });
  expect([isRound(vase.spec, "u"), isRound(vase.spec, "v")]).toEqual([false, true]);
  const drag = startPulling(editor, { shapeId: id, u: 0.5, v: 0, point: vase.point(0.5, 0) });
  drag.frame([75, 50, 0]);
  expect(pullGuides(editor.state).paths.u.length).toBeGreaterThan(2);
  drag.finish();
  const pulled = stored().surface;
  expect(nearestOnSurface(createSurface(pulled), [75, 50, 0]).distance).toBeLessThan(1e-6);
  expect([pulled.points, pulled.v]).toEqual([vase.spec.points, vase.spec.v]);
  driver.press("T");
  expect(stored().surface.u.alpha).toBeGreaterThan(pulled.u.alpha);
  expect(stored().surface.v).toEqual(vase.spec.v);
});

test("a matrix changes in its own direction", () => {
  const matrix = neutralMatrix(4, 3);
  const { editor, stored } = open({ surface: { ...SHEET, v: { kind: "quasi-bezier", matrix } } });
  editor.apply((draft) =>
    changeSurfaceMatrix(draft, editableSurface(editor), "v", () => neutralMatrix(5, 3)),
  );
  expect([stored().surface.u, stored().surface.v.matrix.length]).toEqual([cubic, 6]);
});

test("refining, inserting, elevating and splitting leave the surface where it was", () => {
  const { driver, editor, peer, id, stored } = open({ surface: SHEET });
  const sheet = createSurface(SHEET);
  refineAt(editor, { shapeId: id, u: 0.5, v: 0.5, point: sheet.point(0.5, 0.5) });
  expect(stored().surface.kind).toBe("t-spline");
  expect(chosenPoints(editor).indices[0]).toBeGreaterThanOrEqual(20);
  expectSame(stored().surface, SHEET);
  driver.run("makeTensor");
  insertKnotAt(editor, editableSurface(editor), "u", roomiest(editableSurface(editor).surface, "u"));
  elevateAlong(editor, editableSurface(editor), "v");
  expect(stored().surface.v.degree).toBe(4);
  expectSame(stored().surface, SHEET);
  extractAt(editor, editableSurface(editor), "u", 1.5);
  expect(editor.activeCurve.curve.point(0.3)).toEqual(sheet.point(1.5, 0.3).map((x) => expect.closeTo(x, 9)));
  editor.select([id]);
  splitAt(editor, editableSurface(editor), "u", 1);
  const halves = readDesign(peer).shapes.filter(({ surface }) => surface);
  expect(halves.map(({ surface }) => createSurface(surface).domain.u)).toEqual([
    [0, 1],
    [1, 2],
  ]);
});

test("Revolve previews, takes typed numbers, refuses bad ones, and is one undo step", () => {
  const driver = new Driver(PROFILE);
  const { editor, peer } = driver;
  editor.select(driver.ids);
  driver.run("revolve");
  expect([inSpace.read(editor.state), editor.design.ids.length, readDesign(peer).shapes.length]).toEqual([
    true,
    2,
    1,
  ]);
  makingOf(editor.state).change("x", -10);
  expect(() => makingOf(editor.state).change("degrees", 0)).toThrow(/angle/);
  makingOf(editor.state).change("degrees", 180);
  driver.press("Enter");
  const surface = editor.onlyShape.surface.surface;
  expect(surface.point(0, surface.domain.v[1])).toEqual([-40, 0, 0].map((x) => expect.closeTo(x, 10)));
  expect(readDesign(peer).shapes).toHaveLength(2);
  driver.run("undo");
  editor.select(driver.ids);
  driver.run("extrude").press("Escape");
  expect([editor.design.ids, editor.state.selection]).toEqual([driver.ids, driver.ids]);
});

test("Loft sets flat curves apart in z, and a line is revolved beside its axis", () => {
  const driver = new Driver(
    circle({ radius: 10 }).spec,
    circle({ radius: 4 }).spec,
    line([500, 0], [500, 40]).spec,
  );
  const { editor } = driver;
  editor.select(driver.ids.slice(0, 2));
  driver.run("loft").press("Enter");
  const depths = surfaceNet(editor.onlyShape.surface.surface.spec).points.map(([, , z]) => z);
  expect([Math.min(...depths), Math.max(...depths)]).toEqual([0, expect.closeTo(20, 10)]);
  editor.select(driver.ids.slice(2));
  expect(makingOf(driver.run("revolve").editor.state).values.x).toBe(490);
});

test.each(Object.keys(FIGURES))("a %s can be inserted at once", (name) => {
  const driver = new Driver();
  driver.run(`insert${name[0].toUpperCase()}${name.slice(1)}`).press("Enter");
  expect([driver.notices, readDesign(driver.peer).shapes.length]).toEqual([[], 1]);
});
