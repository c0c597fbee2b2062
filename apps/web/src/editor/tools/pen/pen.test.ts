import { expect, test } from "vitest";
import { Driver } from "../../testing/driver.ts";

const polygon = (count) => Array.from({ length: count }, (_, i) => [i * 40, (i % 2) * 60]);

function draw(pen, points) {
  const driver = new Driver().run(pen);
  for (const point of points) driver.click(point);
  return driver;
}

test.each([
  ["spline", "ah-spline"],
  ["bezier", "ah-bezier"],
  ["hyperbolicBezier", "hyperbolic-bezier"],
  ["quasiBezier", "quasi-bezier"],
])("the %s pen keeps every clicked point, however many", (pen, kind) => {
  for (let count = 2; count <= 20; count++) {
    const { curves } = draw(pen, polygon(count)).run("finish");
    expect(curves).toMatchObject([{ kind, points: expect.arrayContaining(polygon(count)) }]);
  }
});

test("the pointer previews the next point, which is never written", () => {
  const driver = draw("spline", polygon(3)).send("move", [300, 300]);
  expect([driver.shown[0].points.at(-1), driver.curves]).toEqual([[300, 300], []]);
  expect(driver.run("cancel").curves[0].points).toEqual(polygon(3));
  expect(driver.editor.state).toMatchObject({ tool: "select", selection: driver.editor.design.ids });
});

test("a double-click finishes, and the first point closes a spline", () => {
  expect(draw("bezier", polygon(3)).click(polygon(3)[2]).curves[0].points).toEqual(polygon(3));
  expect(draw("spline", polygon(4)).click([2, 2]).curves).toMatchObject([
    { closed: true, points: polygon(4) },
  ]);
});

test("undo takes back a point while drawing, and the whole curve after", () => {
  const driver = draw("spline", polygon(4)).run("undo").run("finish");
  expect(driver.curves[0].points).toEqual(polygon(3));
  expect(driver.run("undo").curves).toEqual([]);
});

test("a Bézier curve ends at the highest degree, and says so", () => {
  const { curves, notices } = draw("bezier", polygon(21));
  expect([curves[0].points.length, notices]).toEqual([21, [expect.stringContaining("21")]]);
});

test("one point makes nothing, and another tool keeps what was drawn", () => {
  expect(draw("spline", polygon(1)).run("finish").shown).toEqual([]);
  expect(draw("spline", polygon(2)).run("hand").curves).toHaveLength(1);
});
