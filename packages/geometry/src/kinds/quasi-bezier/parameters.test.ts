import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createCurve,
  matrixParameters,
  neutralMatrix,
  setMatrixParameter,
  validateSpec,
} from "../../index.ts";
import { gap, refusal, scatter } from "../../testing/measure.ts";

const quasi = (matrix) => ({ kind: "quasi-bezier", matrix, points: scatter(matrix[0].length) });

test("the neutral matrix of every size gives the plain Bézier curve", () => {
  for (let order = 1; order <= 20; order++) {
    const plain = createCurve({ kind: "ah-bezier", points: scatter(order + 1) }).sample(6);
    for (let degree = order; degree <= 20; degree++) {
      expect(gap(createCurve(quasi(neutralMatrix(degree, order))).sample(6), plain)).toBeLessThan(1e-13);
    }
  }
  expect(refusal(() => neutralMatrix(2, 3))).toMatch(/^degree/);
});

test.each([
  [2, 2, []],
  [3, 2, [0.999]],
  [3, 3, [0.999]],
  [4, 2, [0.999, 0.5]],
  [4, 3, [0.999, 0.5]],
])("degree %i, order %i has parameters up to %j", (degree, order, maxima) => {
  const found = matrixParameters(neutralMatrix(degree, order)).map(({ max }) => max);
  expect(gap(found, maxima)).toBeLessThan(1e-15);
});

test("setting w gives the middle row (w, ½ - w, ½ - w, w)", () => {
  expect(setMatrixParameter(neutralMatrix(4, 3), 1, 0.125)[2]).toEqual([0.125, 0.375, 0.375, 0.125]);
});

test("stops just short of a value that would lose rank", () => {
  const matrix = setMatrixParameter(neutralMatrix(4, 4), 2, 0.5);
  expect(matrix[2][1]).toBeLessThan(0.5);
  expect(matrix[2][1]).toBeGreaterThan(0.4999);
});

test("any run of changes keeps the matrix valid and the other parameters still", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(-1, 0, 0.1, 0.25, 1 / 3, 0.5, 2)), {
    size: "medium",
  });
  const property = fc.property(fc.integer({ min: 3, max: 12 }), fc.nat(), changes, (degree, pick, steps) => {
    let matrix = neutralMatrix(degree, 1 + (pick % degree));
    for (const [choice, value] of steps) {
      const before = matrixParameters(matrix);
      const index = choice % before.length;
      matrix = validateSpec(quasi(setMatrixParameter(matrix, index, value))).matrix;
      const others = (parameters) => parameters.toSpliced(index, 1).map((parameter) => parameter.value);
      expect(others(matrixParameters(matrix))).toEqual(others(before));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("refuses a bad matrix, index or value", () => {
  const matrix = neutralMatrix(4, 3);
  expect(refusal(() => matrixParameters([]))).toMatch(/^matrix/);
  expect(refusal(() => setMatrixParameter(matrix, 2, 0))).toMatch(/^index/);
  expect(refusal(() => setMatrixParameter(matrix, 0, Number.NaN))).toMatch(/^value/);
});
