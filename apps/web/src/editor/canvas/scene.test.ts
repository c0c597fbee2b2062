import { expect, test } from "vitest";
import { trace } from "./scene.ts";

test("a line whose ends are far off the screen crosses it in the right place, with small coordinates", () => {
  const path = [];
  const add = (...point) => path.push(point);
  const camera = { x: 0, y: 0, zoom: 1e5, width: 200, height: 200 };
  const ends = [
    [-4000, -2000],
    [6000, 3000],
  ];
  trace({ context: { moveTo: add, lineTo: add }, camera }, ends, false, 0);
  const expected = [
    [0, 200],
    [0, 200],
    [0, 150],
    [200, 50],
    [200, 0],
    [200, 0],
  ];
  expect(path).toEqual(expected.map((point) => point.map((value) => expect.closeTo(value, 4))));
});
