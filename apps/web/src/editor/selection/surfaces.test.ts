import {
  addShape,
  curvesOf,
  readDesign,
  setFlags,
  setStyle,
  setUnits,
  transformShapes,
} from "@tautline/document";
import { line, surfaceNet } from "@tautline/geometry";
import { expect, test } from "vitest";
import { describePin, pinAt, pinOnSelection, placeOf } from "../../comments/pins.ts";
import { inSpace } from "../../space/state.ts";
import { canRun } from "../commands/command.ts";
import { COMMANDS } from "../commands/commands.ts";
import { OPERATION_COMMANDS } from "../operations/operation-commands.ts";
import { Driver } from "../testing/driver.ts";
import { pasteText, selectionText } from "./clipboard/transfer.ts";
import { copiesOf, placedShape } from "./copies.ts";
import { rotation, scaling } from "./placements.ts";
import { subjectOf, transformSelection } from "./subject.ts";

/** A twisted square, 200 by 100 from the front, whose last corner is 40 towards the eye. */
function withSurface(...curves) {
  const driver = new Driver(...curves);
  const points = [0, 200].map((x) => [0, 100].map((y) => [x, y, (x * y) / 500]));
  const id = addShape(driver.peer, {
    name: "Roof",
    surface: { kind: "tensor", u: { kind: "ah-bezier" }, v: { kind: "ah-bezier" }, points },
  });
  const corners = () =>
    readDesign(driver.peer).shapes.flatMap(({ surface }) =>
      surface ? [surfaceNet(surface).points[3].map((value) => Number(value.toFixed(9)) + 0)] : [],
    );
  return { driver, editor: driver.editor, id, corners };
}

test("a surface is picked by its wireframe or a marquee, unless it is locked or hidden", () => {
  const { driver, editor, id } = withSurface();
  expect(driver.click([57, 102]).editor.state.selection).toEqual([id]);
  expect(driver.click([57, 160]).editor.state.selection).toEqual([]);
  expect(driver.drag([50, 160], [70, 95]).editor.state.selection).toEqual([id]);
  for (const flags of [{ locked: true }, { locked: false, hidden: true }]) {
    editor.select([]);
    setFlags(driver.peer, [id], flags);
    expect(driver.click([57, 100]).editor.state.selection).toEqual([]);
  }
});

test("it is moved, scaled, mirrored and deleted, and only a uniform scale changes z", () => {
  const { driver, editor, corners } = withSurface();
  driver.drag([57, 100], [87, 120], { mod: true });
  expect(corners()).toEqual([[230, 120, 40]]);
  driver.run("undo");
  expect(subjectOf(editor).box()).toEqual({ minX: 0, minY: 0, maxX: 200, maxY: 100 });
  for (const [map, corner] of [
    [scaling([0, 0], [2, 2]), [400, 200, 80]],
    [scaling([0, 0], [0.5, 1]), [200, 200, 80]],
    [scaling([0, 0], [-1, 1]), [-200, 200, 80]],
    [rotation([0, 0], 90), [-200, -200, 80]],
  ]) {
    transformSelection(editor, () => map);
    expect(corners()).toEqual([corner]);
  }
  driver.press("Delete");
  expect(corners()).toEqual([]);
});

test("it is duplicated, and pasted at its true size in other units", () => {
  const { driver, editor, id, corners } = withSurface();
  editor.select([id]);
  const text = selectionText(editor);
  driver.press("Mod+D");
  setUnits(driver.doc, "cm");
  pasteText(editor, text);
  expect(corners()).toEqual([
    [200, 100, 40],
    [220, 80, 40],
    [20, 10, 4],
  ]);
});

test("it is aligned and fitted to the view, and a double click opens it in 3D", () => {
  const { driver, editor, id, corners } = withSurface(line([-50, 0], [-40, 10]).spec);
  editor.select([...driver.ids, id]);
  driver.run("alignLeft");
  expect(corners()).toEqual([[150, 100, 40]]);
  driver.doubleClick([57, 100]);
  expect([inSpace.read(editor.state), editor.state.selection]).toEqual([true, [id]]);
  inSpace.write(editor, false);
  driver.run("zoomToSelection");
  expect(editor.state.camera).toMatchObject({ x: expect.closeTo(50), y: expect.closeTo(50) });
});

test("curve commands are off for it, and Combine leaves it alone", () => {
  const { driver, editor, id, corners } = withSurface(line([0, 0], [9, 9]).spec, line([5, 0], [9, 0]).spec);
  editor.select([id]);
  const offered = Object.keys(OPERATION_COMMANDS).filter((name) => canRun(COMMANDS[name], editor));
  expect(offered.filter((name) => !name.endsWith("Tool"))).toEqual([]);
  editor.select([id, ...driver.ids]);
  driver.run("combineShapes");
  expect(readDesign(driver.doc).shapes.map((shape) => curvesOf(shape).length)).toEqual([2, 0]);
  expect(corners()).toHaveLength(1);
});

test("a comment's pin goes where the surface goes", () => {
  const { driver, editor, id } = withSurface();
  editor.select([id]);
  const pins = [pinAt(editor, [57, 100]), pinOnSelection(editor)];
  transformShapes(driver.peer, [id], [1, 0, 0, 1, 10, 5]);
  expect(pins.flatMap((pin) => placeOf(editor.design, pin))).toEqual(
    [67, 105, 110, 55].map((at) => expect.closeTo(at, 9)),
  );
  expect(describePin(editor.design, pins[0])).toBe("On Roof");
});

test("the box of a large net is that of the surface, not of its control points", () => {
  const points = Array.from({ length: 20 }, (_, i) =>
    Array.from({ length: 20 }, (_, j) => [i, i === 9 && j === 9 ? 9 : 0, j]),
  );
  const basis = { kind: "ah-spline", degree: 3 };
  const { editor, peer } = new Driver();
  editor.select([addShape(peer, { surface: { kind: "tensor", u: basis, v: basis, points } })]);
  // A uniform cubic B-spline peaks at 2/3.
  expect(subjectOf(editor).box()).toEqual({
    minX: 0,
    maxX: expect.closeTo(19, 9),
    minY: 0,
    maxY: expect.closeTo(4, 9),
  });
});

test("a turned copy, as Repeat makes, keeps its depth and style", () => {
  const { driver, editor, id } = withSurface();
  setStyle(driver.peer, id, { fill: "red" });
  const [copy] = copiesOf([editor.design.shape(id)]);
  const { style, surface } = placedShape(copy, rotation([0, 0], 90));
  expect([style, surface.points[1][1]]).toEqual([{ fill: "red" }, [-100, 200, 40]]);
});
