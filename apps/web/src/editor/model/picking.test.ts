import { addShape, deleteShapes, reorderShapes, setFlags, transformShapes } from "@tautline/document";
import { circle, line, reverse } from "@tautline/geometry";
import { expect, test } from "vitest";
import { Driver } from "../testing/driver.ts";
import { boxAround, boxesMeet } from "./box.ts";
import { inkBox } from "./outline.ts";
import { pickCurve, pickPoint, pickShape, shapesIn } from "./picking.ts";
import { shapesNear } from "./shape-index.ts";

function withShapes(shapes) {
  const { editor, peer } = new Driver();
  for (const [id, [curves, style]] of Object.entries(shapes)) {
    addShape(peer, { id, style, curves: curves.map(({ spec }) => spec) });
  }
  return { editor, peer, at: (point, touch) => pickShape(editor, point, touch)?.id };
}
const level = (y) => line([-100, y], [100, y]);

test("the nearest curve is picked, the top one of equals, and from farther by a finger", () => {
  const { at } = withShapes({ low: [[level(0)]], twin: [[level(4)]], high: [[level(4)]] });
  expect([at([0, 1]), at([0, 3]), at([0, 15]), at([0, 15], true)]).toEqual([
    "low",
    "high",
    undefined,
    "high",
  ]);
});

test("a wide stroke is hit on its width, and hides what is beneath", () => {
  const { at } = withShapes({ under: [[level(10)]], wide: [[level(0)], { strokeWidth: 60 }] });
  expect([at([0, 10]), at([0, 34]), at([0, 36]), at([125, 0])]).toEqual(["wide", "wide", undefined, "wide"]);
});

test("a fill is hit inside, by its rule, and hides what is beneath", () => {
  const [outer, inner] = [circle({ radius: 90 }), circle({ radius: 40 })];
  const hits = (curves, fillRule) => {
    const { at } = withShapes({
      under: [[level(0)]],
      ring: [curves, { fill: "teal", fillRule }],
      over: [[level(60)]],
    });
    return [at([0, 0]), at([0, 20]), at([60, 0]), at([0, 62]), at([80, -80])];
  };
  expect(hits([outer, inner], "evenodd")).toEqual(["under", undefined, "ring", "over", undefined]);
  expect(hits([outer, inner], "nonzero")).toEqual(["ring", "ring", "ring", "over", undefined]);
  expect(hits([outer, reverse(inner)], "nonzero")).toEqual(["under", undefined, "ring", "over", undefined]);
});

test("zoomed far in, a fill still ends at its curve", () => {
  const { editor, at } = withShapes({ disc: [[circle({ radius: 5000 })], { fill: "teal" }] });
  editor.set({ camera: { ...editor.state.camera, x: 3000, y: 4000, zoom: 1e5 } });
  const near = (pixels) => at([3000 + 0.6e-5 * pixels, 4000 + 0.8e-5 * pixels]);
  expect([near(-300), near(4), near(6)]).toEqual(["disc", "disc", undefined]);
  expect(pickCurve(editor, [0, 0])).toBeUndefined();
});

test("a curve in space is picked as seen from above", () => {
  const { editor } = withShapes({ ramp: [[line([0, 0, 0], [100, 0, 900])]] });
  expect(pickCurve(editor, [75, 2]).point).toEqual([expect.closeTo(75), 0, expect.closeTo(675)]);
});

test("only points of selected shapes are picked, and nothing that is locked or hidden", () => {
  const { editor, peer, at } = withShapes({ a: [[level(0)]], b: [[level(3)]] });
  editor.select(["a"]);
  expect(pickPoint(editor, [100, 3]).position).toEqual([100, 0]);
  expect([pickPoint(editor, [115, 0]), pickPoint(editor, [115, 0], true).shapeId]).toEqual([undefined, "a"]);
  setFlags(peer, ["a"], { locked: true });
  setFlags(peer, ["b"], { hidden: true });
  expect([pickPoint(editor, [100, 0]), at([0, 1])]).toEqual([undefined, undefined]);
  expect(shapesIn(editor, boxAround([[0, 0]], 500))).toEqual([]);
});

test("the index agrees with a search of every shape through edits and previews", () => {
  const { editor, peer } = withShapes(
    Object.fromEntries(
      Array.from({ length: 60 }, (_, i) => [`s${i}`, [[line([9 * i, 0], [9 * i + 20, 30])]]]),
    ),
  );
  const edits = [
    (id) => transformShapes(peer, [id], [1, 0, 0, 1, -70, 10]),
    (id) => editor.preview((draft) => transformShapes(draft, [id], [1, 0, 0, 1, 150, 0])),
    (id) =>
      reorderShapes(
        peer,
        [id],
        editor.design.ids.find((other) => other !== id),
      ),
    () => editor.rest(),
    (id) => deleteShapes(peer, [id]),
    (id) => setFlags(peer, [id], { hidden: true }),
    () => transformShapes(peer, editor.design.ids, [1, 0, 0, 1, 5, 0]),
  ];
  for (let step = 0; step < 42; step++) {
    edits[step % edits.length](`s${(step * 17) % 60}`);
    for (const x of [0, 150, 300, 450]) {
      const box = boxAround([[x, 0]], 80);
      const expected = editor.design.shapes.filter((shape) => !shape.hidden && boxesMeet(inkBox(shape), box));
      expect(shapesNear(editor.design, box).map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
    }
  }
});
