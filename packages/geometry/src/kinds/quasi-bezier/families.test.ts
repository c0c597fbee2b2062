import { expect, test } from "vitest";
import { elevateMatrix, growMatrix, lambdaMatrix, workedMatrix } from "./families.ts";
import { neutralMatrix, validateMatrix } from "./matrix.ts";

const near = (matrix: number[][]) => matrix.map((row) => row.map((entry) => expect.closeTo(entry, 14)));

test("each family holds the plain Bézier curve", () => {
  expect(workedMatrix(3, 2, { m: 1 / 3 })).toEqual(near(neutralMatrix(3, 2)));
  expect(workedMatrix(4, 2, { m: 0.5, w: 1 / 6 })).toEqual(near(neutralMatrix(4, 2)));
  expect(workedMatrix(3, 3, { m: 0 })).toEqual(near(neutralMatrix(3, 3)));
  expect(workedMatrix(4, 3, { m: 0.25, w: 0 })).toEqual(near(neutralMatrix(4, 3)));
  expect(lambdaMatrix(5, [0, 0])).toEqual(near(neutralMatrix(6, 5)));
  expect(elevateMatrix(neutralMatrix(5, 3))).toEqual(near(neutralMatrix(6, 3)));
  expect(growMatrix(neutralMatrix(5, 3))).toEqual(near(neutralMatrix(6, 4)));
});

test("λ moves m, and a broken rule is named with its entry", () => {
  expect(lambdaMatrix(2, [-0.5])).toEqual(near(workedMatrix(3, 2, { m: 0.5 })));
  expect(() => lambdaMatrix(2, [2])).toThrow("lambdas[0] must be from -2 to 1");
  expect(() =>
    validateMatrix([
      [1, 0],
      [-1, 2],
    ]),
  ).toThrow("matrix[1][0] must not be negative");
});
