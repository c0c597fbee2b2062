import { expect, test } from "vitest";
import { circleArc, convertToNurbs, createCurve, deviation, join, line, transform } from "../index.ts";

test.each([0, 4000])("a cubic, an arc and a line convert exactly, %d from the origin", (offset) => {
  const cubic = createCurve({
    kind: "ah-bezier",
    points: [
      [9, -7],
      [2, -6],
      [8, -1],
      [5, 0],
    ],
  });
  const chain = join(
    join(cubic, circleArc({ radius: 5, start: 0, sweep: Math.PI / 2 })),
    line([0, 5], [-3, 9]),
  );
  const moved = transform(chain, [1, 0, 0, 1, offset, offset]);
  const { curve, exact } = convertToNurbs(moved, 0.1);
  expect({ exact, ...curve.spec }).toMatchObject({ exact: true, degree: 3, alpha: 0 });
  expect(deviation(curve, moved)).toBeLessThan(1e-10);
  const [, from, to] = [...new Set(curve.spec.knots)];
  const [x, y] = curve.point(0.3 * from + 0.7 * to);
  expect(Math.hypot(x - offset, y - offset)).toBeCloseTo(5, 10);
});
