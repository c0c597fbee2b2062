import { expect, test } from "vitest";
import { cable, designOf } from "../testing/designs.ts";
import { withShapeFrom } from "./one-shape.ts";

const of = (ids) => designOf(...[...ids].map((id) => cable(id)));

test.each([
  ["abcd", "c", "axbyd", "axbcyd"],
  ["abcd", "c", "xad", "xacd"],
  ["abcd", "a", "xbcd", "axbcd"],
  ["abcd", "a", "dcba", "dcba"],
  ["ab", "x", "axb", "ab"],
])("from %s, restoring %s into %s gives %s", (earlier, id, present, result) => {
  expect(withShapeFrom(of(earlier), id, of(present))).toEqual(of(result));
});

test("a shape keeps its true size when the units have changed", () => {
  const earlier = { ...designOf({ ...cable("a", 3), style: { strokeWidth: 0.5 } }), units: "cm" };
  const { units, shapes } = withShapeFrom(earlier, "a", designOf(cable("a"), cable("b")));
  expect(units).toBe("mm");
  expect(shapes[0].curves[0].points.flat()).toEqual([0, 0, 10, -30, 20, 0]);
  expect(shapes[0].style).toEqual({ strokeWidth: 5 });
  expect(shapes[1]).toEqual(cable("b"));
});
