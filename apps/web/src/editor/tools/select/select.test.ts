import { deleteShapes, setFlags, transformShapes } from "@tautline/document";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";
import { repeatUnderWay } from "./repeating.ts";

const line = (y) => ({
  kind: "ah-bezier",
  points: [
    [0, y],
    [100, y],
    [200, y],
  ],
});

test("click, shift-click and marquee select by the curve itself", () => {
  const driver = new Driver(line(0), line(100));
  const [low, high] = driver.ids;
  const selection = () => driver.editor.state.selection;
  driver.click([50, 3]);
  expect(selection()).toEqual([low]);
  driver.click([50, 100], { shift: true });
  expect(selection()).toEqual([low, high]);
  driver.click([50, 0], { shift: true });
  expect(selection()).toEqual([high]);
  driver.click([50, 50]);
  expect(selection()).toEqual([]);
  driver.drag([40, 50], [60, 150]);
  expect(selection()).toEqual([high]);
});

test("a drag moves a control point by the pointer's offset, as one undo step", () => {
  const driver = new Driver(line(0)).click([50, 0]).send("down", [102, 2]);
  for (let y = 10; y <= 52; y++) driver.send("move", [112, y]);
  expect([driver.shown[0].points[1], driver.curves]).toEqual([[110, 50], [line(0)]]);
  expect(driver.send("up", [112, 52]).curves[0].points[1]).toEqual([110, 50]);
  expect([driver.run("undo").curves, driver.editor.history.canUndo]).toEqual([[line(0)], false]);
});

test("a drag on a curve moves the whole selection, along one axis with Shift", () => {
  const driver = new Driver(line(0), line(100)).run("selectAll").drag([50, 0], [55, 30], { shift: true });
  expect(driver.curves).toEqual([line(30), line(130)]);
});

test("Escape cancels a drag", () => {
  const driver = new Driver(line(0))
    .send("down", [50, 0])
    .send("move", [50, 40])
    .run("cancel")
    .send("up", [50, 40]);
  expect([driver.shown, driver.curves]).toEqual([[line(0)], [line(0)]]);
});

test.each([[[50, 0]], [[100, 0]]])("the tool goes idle when a peer deletes what it drags from %j", (from) => {
  const driver = new Driver(line(0)).click([50, 0]).send("down", from).send("move", [50, 40]);
  deleteShapes(driver.peer, driver.ids);
  expect(driver.editor.state).toMatchObject({ selection: [], draft: [] });
  expect(driver.editor.state.toolState.cancel).toBeUndefined();
  expect(driver.send("move", [50, 60]).send("up", [50, 60]).shown).toEqual([]);
});

test("a viewer can select, and nothing that they do changes the design", () => {
  const driver = new Driver(line(0));
  driver.editor.setReadOnly(true);
  driver.drag([50, 0], [50, 40]).drag([100, 0], [100, 40]).run("delete").run("spline");
  expect([driver.shown, driver.curves]).toEqual([[line(0)], [line(0)]]);
  expect(driver.editor.state).toMatchObject({ selection: driver.ids, tool: "select" });
});

const arch = {
  kind: "ah-bezier",
  points: [
    [0, 0],
    [100, 200],
    [200, 0],
  ],
};
const chosen = ({ editor }) => editor.state.selectedPoints.map(({ pointId }) => pointId);
const expectPoints = (spec, points) =>
  expect(spec.points).toEqual(points.map((point) => point.map((value) => expect.closeTo(value, 9))));

test("Shift-click gathers control points, a drag moves them all, and a click narrows them to one", () => {
  const driver = new Driver(line(0)).click([50, 0]).click([0, 0]).click([200, 0], { shift: true });
  driver.click([100, 0], { shift: true }).click([100, 0], { shift: true });
  expect(chosen(driver)).toEqual(["0", "2"]);
  expectPoints(driver.drag([0, 0], [10, 40]).curves[0], [
    [10, 40],
    [100, 0],
    [210, 40],
  ]);
  expect(chosen(driver.click([210, 40]))).toEqual(["2"]);
});

test("a marquee takes the selected shape's points if it encloses any, and otherwise shapes", () => {
  const driver = new Driver(line(0), line(100)).click([50, 0]).drag([-60, -60], [150, 150]);
  expect([driver.editor.state.selection, chosen(driver)]).toEqual([[driver.ids[0]], ["0", "1"]]);
  expect(chosen(driver.drag([260, 60], [190, -10], { shift: true }))).toEqual(["0", "1", "2"]);
  driver.send("down", [40, 70]).send("move", [60, 150]);
  expect([driver.editor.state.selection, chosen(driver)]).toEqual([[driver.ids[1]], []]);
  expect(chosen(driver.run("cancel"))).toEqual(["0", "1", "2"]);
});

test("Alt-drag moves a copy, and Alt may come and go during the drag", () => {
  const driver = new Driver(line(0)).send("down", [50, 0]).send("move", [50, 40], { alt: true });
  expect(driver.shown).toEqual([line(0), line(40)]);
  expect([driver.send("move", [50, 50]).shown, driver.editor.state.selection]).toEqual([
    [line(50)],
    driver.ids,
  ]);
  driver.send("move", [50, 60], { alt: true }).send("up", [50, 60]);
  expect(driver.curves).toEqual([line(0), line(60)]);
  expect(driver.editor.state.selection).toEqual([driver.editor.design.ids[1]]);
  expect(driver.run("undo").curves).toEqual([line(0)]);
});

// The arch is 200 by 100, and the handles stand 14 pixels off.
test.each([
  [
    "a corner",
    [214, 114],
    [414, 64],
    {},
    [
      [0, 0],
      [200, 100],
      [400, 0],
    ],
  ],
  [
    "a corner with Shift",
    [214, 114],
    [414, 64],
    { shift: true },
    [
      [0, 0],
      [200, 400],
      [400, 0],
    ],
  ],
  [
    "a side with Alt",
    [214, 50],
    [314, 90],
    { alt: true },
    [
      [-100, 0],
      [100, 200],
      [300, 0],
    ],
  ],
  [
    "a side past the other",
    [214, 50],
    [-186, 50],
    {},
    [
      [0, 0],
      [-100, 200],
      [-200, 0],
    ],
  ],
  [
    "the knob with Shift",
    [100, 136],
    [0, 55],
    { shift: true },
    [
      [150, -50],
      [-50, 50],
      [150, 150],
    ],
  ],
])("dragging %s transforms the shape", (_, from, to, keys, points) => {
  expectPoints(new Driver(arch).run("selectAll").drag(from, to, keys).curves[0], points);
});

test("the box scales several control points, and keeps their z", () => {
  const spatial = { ...arch, points: arch.points.map((point, z) => [...point, z]) };
  const driver = new Driver(spatial)
    .run("selectAll")
    .drag([-60, -60], [150, 260])
    .drag([114, 100], [64, 100]);
  expectPoints(driver.curves[0], [
    [0, 0, 0],
    [50, 200, 1],
    [200, 0, 2],
  ]);
});

test("a locked shape stays through a drag, a nudge, a mirror and Delete", () => {
  const driver = new Driver(arch, line(-100));
  setFlags(driver.peer, [driver.ids[0]], { locked: true });
  driver.editor.select(driver.ids);
  driver.drag([100, 200], [130, 250]).editor.select(driver.ids);
  driver.drag([50, -100], [50, -150]).press("ArrowUp").press("Shift+V");
  expect(driver.curves).toEqual([arch, line(-149)]);
  expect([driver.run("delete").curves, driver.notices]).toEqual([[arch], [expect.stringMatching(/locked/)]]);
});

test("a repeat is previewed, follows its centre and a teammate, and is one undo step", () => {
  const driver = new Driver(line(0)).run("selectAll").run("repeat");
  expect([driver.shown.length, driver.curves.length]).toEqual([6, 1]);
  const { change } = repeatUnderWay(driver.editor.state);
  expect(() => change({ count: 2.5 })).toThrow(/whole number/);
  change({ count: 3, angle: 180 });
  driver.drag([50, 50], [2, 3]);
  transformShapes(driver.peer, driver.ids, [1, 0, 0, 1, 0, 10]);
  const [, quarter, half] = driver.press("Enter").curves;
  expectPoints(quarter, [
    [-10, 0],
    [-10, 100],
    [-10, 200],
  ]);
  expectPoints(half, [
    [0, -10],
    [-100, -10],
    [-200, -10],
  ]);
  expect([driver.editor.state.selection.length, repeatUnderWay(driver.editor.state)]).toEqual([3, undefined]);
  expect(driver.run("undo").curves).toEqual([line(10)]);
  expect(driver.run("repeat").run("cancel").shown).toEqual([line(10)]);
});

test("a shape too large to redraw on each frame is moved, or copied, on release", () => {
  const long = (y) => ({
    kind: "ah-spline",
    degree: 1,
    points: Array.from({ length: 2001 }, (_, x) => [x, y]),
  });
  const driver = new Driver(long(0)).send("down", [50, 0]).send("move", [50, 40]);
  expect(driver.editor.state.draft).toEqual([]);
  expect(driver.send("up", [50, 40]).curves).toEqual([long(40)]);
  expect(driver.run("cancel").drag([50, 40], [50, 90], { alt: true }).curves).toEqual([long(40), long(90)]);
  expect(driver.editor.state.selection).toEqual([driver.editor.design.ids[1]]);
});
