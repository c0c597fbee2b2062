import { readDesign, setStyle, setUnits } from "@tautline/document";
import { expect, test } from "vitest";
import { Driver } from "../testing/driver.ts";
import { pasteText, selectionText } from "./clipboard/transfer.ts";
import { describeSelection } from "./stepping.ts";

const stroke = (x, y, size) => ({
  kind: "ah-bezier",
  points: [0, 0.5, 1].map((part) => [x + part * size, y + part * size]),
});
const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 9)));
const starts = (driver) => driver.curves.map(({ points }) => points[0]);

test.each([
  [
    "Alt+A",
    [
      [0, 0],
      [0, 100],
      [0, 30],
    ],
  ],
  [
    "Alt+H",
    [
      [55, 0],
      [50, 100],
      [40, 30],
    ],
  ],
  [
    "Alt+W",
    [
      [0, 110],
      [100, 100],
      [20, 80],
    ],
  ],
  [
    "Alt+Shift+H",
    [
      [0, 0],
      [100, 100],
      [35, 30],
    ],
  ],
  [
    "Shift+H",
    [
      [120, 0],
      [20, 100],
      [100, 30],
    ],
  ],
])("%s arranges shapes", (chord, expected) => {
  const driver = new Driver(stroke(0, 0, 10), stroke(100, 100, 20), stroke(20, 30, 40));
  expect(starts(driver.run("selectAll").press(chord))).toEqual(near(expected));
});

test("control points are aligned and distributed too", () => {
  const driver = new Driver({
    kind: "ah-bezier",
    points: [
      [0, 5],
      [10, 50],
      [100, 20],
    ],
  });
  driver.run("selectAll").run("selectAllPoints").run("alignBottom").run("distributeAcross");
  expect(driver.curves[0].points).toEqual([
    [0, 5],
    [50, 5],
    [100, 5],
  ]);
});

test("the keyboard reaches a point, says so, brings it into view and nudges it", () => {
  const driver = new Driver(stroke(0, 0, 10), stroke(0, 0, 2000));
  driver.press("PageUp").press("Enter").press(",");
  expect(describeSelection(driver.editor)).toBe("Control point 3 of 3: x 2000, y 2000 mm");
  const { camera } = driver.editor.state;
  expect([camera.x, camera.y]).toEqual([2000 - 452, 2000 - 352]);
  driver.press(".").press("ArrowLeft").press("Shift+ArrowUp");
  driver.editor.set({ camera: { ...camera, zoom: 100 } });
  driver.press("Escape").press("PageDown").press("ArrowRight");
  expect(starts(driver)).toEqual([
    [0.01, 0],
    [-1, 10],
  ]);
});

test("a paste keeps the true size in other units, and comes into view", () => {
  const source = new Driver(stroke(1, 2, 2));
  setUnits(source.peer, "in");
  setStyle(source.peer, source.ids[0], { strokeWidth: 0.5 });
  const text = selectionText(source.run("selectAll").editor);
  const driver = new Driver();
  pasteText(driver.editor, text);
  driver.editor.set({ camera: { ...driver.editor.state.camera, x: 5000 } });
  pasteText(driver.editor, text);
  expect(starts(driver)).toEqual(
    near([
      [25.4, 50.8],
      [4974.6, -25.4],
    ]),
  );
  const [, second] = readDesign(driver.doc).shapes;
  expect([second.style, driver.editor.state.selection]).toEqual([{ strokeWidth: 12.7 }, [second.id]]);
});

test.each([
  ["", /Only shapes copied from Tautline/],
  ["hello", /Only shapes copied from Tautline/],
  ['{"format":"tautline","ver', /cut short/],
  ['{"format":"tautline","version":2,"shapes":[]}', /later Tautline/],
  ['{"format":"tautline","version":1,"shapes":[]}', /holds no shapes/],
  ['{"format":"tautline","version":1,"shapes":[{"curves":[{"kind":"x"}]}]}', /shapes\.0\.curves\.0: .*kind/],
])("pasting %j is refused with its cause", (text, cause) => {
  const driver = new Driver();
  expect(() => pasteText(driver.editor, text)).toThrow(cause);
  expect(driver.curves).toEqual([]);
});

test("duplicates keep their stacking order, stand aside and are selected", () => {
  const driver = new Driver(stroke(0, 0, 10), stroke(50, 0, 10));
  driver.editor.select(driver.ids.toReversed());
  expect(starts(driver.press("Mod+D")).slice(2)).toEqual([
    [20, -20],
    [70, -20],
  ]);
  expect(driver.editor.state.selection).toEqual(driver.editor.design.ids.slice(2));
});
