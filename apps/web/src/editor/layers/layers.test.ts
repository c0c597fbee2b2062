import { readDesign, renameShape, setFlags, setStyle } from "@tautline/document";
import { expect, test } from "vitest";
import { formatColor, parseColor } from "../../ui/color-text.ts";
import { toScreen } from "../model/camera.ts";
import { Driver } from "../testing/driver.ts";
import { changeUnits, previewStyle, rename, restyle } from "./layer-edits.ts";
import { rowsBetween, rowsOf } from "./rows.ts";
import { MIXED, summaryOf } from "./selection-summary.ts";

/** Shapes A to E from the bottom, with these selected. */
function stack(selected) {
  const line = {
    kind: "ah-bezier",
    points: [
      [0, 0],
      [254, 127],
    ],
  };
  const driver = new Driver(...Array(5).fill(line));
  const id = (name) => driver.ids["ABCDE".indexOf(name)];
  for (const name of "ABCDE") renameShape(driver.peer, id(name), name);
  driver.editor.select([...selected].map(id));
  const shapes = () => readDesign(driver.peer).shapes;
  const names = (keep = (_) => true) =>
    shapes()
      .filter(keep)
      .map(({ name }) => name)
      .join("");
  return { driver, editor: driver.editor, id, shapes, names };
}

test.each([
  ["B", "]", "ACDEB"],
  ["B", "Mod+]", "ACBDE"],
  ["D", "Mod+]", "ABCED"],
  ["E", "Mod+]", "ABCDE"],
  ["CA", "Mod+]", "BDACE"],
  ["D", "Mod+[", "ABDCE"],
  ["A", "Mod+[", "ABCDE"],
  ["EC", "[", "CEABD"],
  ["AD", "[", "ADBCE"],
])("with %s selected, %s leaves %s", (selected, key, order) => {
  const { driver, names } = stack(selected);
  driver.press(key);
  expect(names()).toBe(order);
  driver.run("undo");
  expect(names()).toBe("ABCDE");
});

test.each([
  ["hidden", "Mod+Shift+H", "showAll"],
  ["locked", "Mod+Shift+L", "unlockAll"],
])("one key makes all of a mixed selection %s, and then none", (flag, key, clear) => {
  const { driver, id, names } = stack("AB");
  const flagged = () => names((shape) => shape[flag]);
  setFlags(driver.peer, [id("A"), id("E")], { [flag]: true });
  driver.press(key);
  expect(flagged()).toBe("ABE");
  driver.press(key);
  expect(flagged()).toBe("E");
  driver.run(clear);
  expect(flagged()).toBe("");
  driver.editor.setReadOnly(true);
  driver.press(key);
  expect(flagged()).toBe("");
});

test("a drag of colour is one undo step, and passes locked shapes by", () => {
  const { driver, editor, id, names } = stack("ABC");
  setStyle(driver.peer, id("A"), { stroke: "teal" });
  setFlags(driver.peer, [id("C")], { locked: true });
  expect(summaryOf(editor)).toMatchObject({ stroke: MIXED, fill: "none", locked: 1 });
  for (const stroke of ["#111111", "#222222"]) previewStyle(editor, () => ({ stroke }));
  expect(summaryOf(editor).stroke).toBe("#222222");
  expect(names(({ style }) => style.stroke)).toBe("A");
  restyle(editor, () => ({ stroke: "#333333" }));
  expect(names(({ style }) => style.stroke === "#333333")).toBe("AB");
  driver.run("undo");
  expect(names(({ style }) => style.stroke)).toBe("A");
  expect(editor.history.canUndo).toBe(false);
});

test("converting units keeps the picture still, and relabelling keeps the numbers", () => {
  const { driver, editor } = stack("");
  editor.set({ camera: { ...editor.state.camera, x: 54 } });
  changeUnits(editor, "in", true);
  const end = driver.curves[0].points[1];
  expect(end).toEqual([expect.closeTo(10, 12), expect.closeTo(5, 12)]);
  expect(toScreen(editor.state.camera, end)).toEqual([expect.closeTo(700, 9), expect.closeTo(273, 9)]);
  changeUnits(editor, "m", false);
  expect([editor.design.units, driver.curves[0].points[1]]).toEqual(["m", end]);
});

test("rows run from the top, are filtered without regard to accents, and keep a name that is blanked", () => {
  const { editor, id } = stack("");
  rename(editor, id("B"), " Bézier 1 ");
  rename(editor, id("B"), "  ");
  expect(editor.design.shape(id("B")).name).toBe("Bézier 1");
  expect(rowsOf(editor.design, "BEZ")).toEqual([id("B")]);
  const rows = rowsOf(editor.design, "");
  expect(rows).toEqual([..."EDCBA"].map(id));
  expect(rowsBetween(rows, id("B"), id("D"))).toEqual([..."BCD"].map(id));
  expect(rowsBetween(rows, "gone", id("D"))).toEqual([id("D")]);
});

test.each([
  ["0A66FF", "#0a66ff"],
  [" #f80 ", "#ff8800"],
  ["#f808", "#ff880088"],
  ["#0a66ffff", "#0a66ff"],
])("the colour %j is stored as %s", (text, stored) => {
  expect(formatColor(parseColor(text))).toBe(stored);
});
