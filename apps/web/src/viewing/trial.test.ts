import { deleteShapes, readDesign, readShape, setAlpha, setFlags, writeDesign } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { setTypedAlpha, tensionOf } from "../editor/parameters/tension/tension.ts";
import { Trial, tried } from "./trial.ts";

const arch = {
  kind: "ah-bezier",
  alpha: 1,
  points: [
    [0, 0],
    [5, 9],
    [10, 0],
  ],
};

function begin() {
  const source = new Y.Doc();
  const shapes = [
    {
      id: "line",
      curves: [
        {
          kind: "ah-bezier",
          points: [
            [0, 0],
            [10, 0],
          ],
        },
      ],
    },
    { id: "hidden", hidden: true, curves: [arch] },
    { id: "arch", locked: true, curves: [arch] },
  ];
  writeDesign(source, { format: "tautline", version: 1, units: "mm", shapes });
  const { editor } = new Trial(source, () => {});
  const tryAlpha = (alpha) => editor.apply((draft) => setTypedAlpha(draft, tensionOf(editor).targets, alpha));
  return { source, editor, tryAlpha };
}

test("a reader tries the first shape with parameters, locked or not, and the source is untouched", () => {
  const { source, editor, tryAlpha } = begin();
  const before = readDesign(source);
  expect(editor.state.selection).toEqual(["arch"]);
  expect(tried.read(editor.state)).toBe(false);
  tryAlpha(4);
  expect(tensionOf(editor).alpha).toBe(4);
  expect(tried.read(editor.state)).toBe(true);
  expect(readDesign(source)).toEqual(before);
});

test("the author's changes arrive, and replace what the reader tried of the same value", () => {
  const { source, editor, tryAlpha } = begin();
  tryAlpha(4);
  tryAlpha(5);
  setFlags(source, ["arch"], { locked: false });
  expect(tensionOf(editor).alpha).toBe(5);
  setAlpha(source, { shapeId: "arch", curveId: readShape(source, "arch").curves[0].id }, 2);
  setFlags(source, ["arch"], { locked: true });
  expect(tensionOf(editor)).toMatchObject({ alpha: 2, editable: true });
  deleteShapes(source, ["arch"]);
  expect(editor.state.selection).toEqual(["line"]);
});
