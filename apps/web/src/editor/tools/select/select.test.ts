import { deleteShapes } from "@tautline/document";
import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";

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
