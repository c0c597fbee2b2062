import fc from "fast-check";
import { expect, test } from "vitest";
import { alphaRange, createCurve, GeometryError, neutralMatrix, validateSpec } from "../index.ts";
import { refusal, scatter } from "../testing/measure.ts";
import { REFERENCE } from "../testing/reference.ts";

const bezier = { kind: "ah-bezier", points: scatter(3) };
const spline = { kind: "ah-spline", degree: 2, points: scatter(4) };
const hyperbolic = { kind: "hyperbolic-bezier", points: scatter(3) };
const quasi = (...upper) => ({
  kind: "quasi-bezier",
  points: scatter(3),
  matrix: [...upper, ...upper.map((row) => row.toReversed()).reverse()],
});

test.each([
  [/^spec must be an object/, null],
  [/^kind must be one of .* got "constructor"/, { kind: "constructor" }],
  [/^points must be an array of 2 to 10000/, { ...spline, points: scatter(10_001) }],
  [/^points must number at most 21/, { ...bezier, points: scatter(22) }],
  [/^points must number at least 5/, { ...spline, degree: 4 }],
  [/^points must be odd/, { ...hyperbolic, points: scatter(4) }],
  [/^points\[0\] must be \[x, y\]/, { ...bezier, points: new Array(3) }],
  [/^points\[2\] must have the dimension/, { ...bezier, points: [...scatter(2), [0, 0, 0]] }],
  [
    /^points\[2\]\[1\] must be a finite number, got NaN/,
    { ...bezier, points: [...scatter(2), [0, Number.NaN]] },
  ],
  [/^points\[2\]\[0\] must be at most 1e\+100/, { ...bezier, points: [...scatter(2), [1e308, 0]] }],
  [/^alpha must be a finite number/, { ...bezier, alpha: "1" }],
  [/^alpha .* greater than -π/, { ...bezier, alpha: -Math.PI }],
  [/^alpha .* at most 1000/, { ...hyperbolic, alpha: 1000.01 }],
  [/^alpha .* at most 1000, got 600 × 2/, { ...spline, alpha: 600, knots: [0, 0, 0, 1, 3, 3, 3] }],
  [/^alpha must not be negative/, { ...hyperbolic, alpha: -1 }],
  [/^alpha must be an array of 6/, { ...spline, alpha: [1, 2] }],
  [/^alpha\[3\] .* greater than -π/, { ...spline, alpha: [0, 0, 0, -4, 0, 0] }],
  [/^degree must be a whole number from 1 to 20/, { ...spline, degree: 21 }],
  [/^closed must be true or false/, { ...spline, closed: 1 }],
  [/^weights\[1\] must be positive/, { ...bezier, weights: [1, 0, 1] }],
  [/^weights must be left out/, { ...hyperbolic, weights: [1, 1, 1] }],
  [/^knots must be an array of 5/, { ...spline, closed: true, knots: [0, 1, 2, 3, 4, 5, 6] }],
  [/^knots\[4\] must not decrease/, { ...spline, knots: [0, 0, 0, 2, 1, 3, 3] }],
  [/^knots must span a domain/, { ...spline, knots: [0, 1, 2, 2, 2, 3, 4] }],
  [/^knots .* multiplicity of at most 3/, { ...spline, points: scatter(5), knots: [0, 0, 0, 0, 1, 1, 1, 1] }],
  [/^knots .* multiplicity of at most 3/, { ...spline, closed: true, knots: [0, 0, 1, 1, 1] }],
  [/^matrix must be an array of 3 rows/, quasi([1, 0, 0])],
  [/^matrix\[1\]\[0\] must not be negative/, quasi([1, 0, 0], [-0.5, 1.5, 0])],
  [/^matrix\[1\] must sum to 1/, quasi([1, 0, 0], [0.5, 0.6, 0])],
  [/^matrix\[0\]\[1\] must be 0.*end points/, quasi([0.5, 0.5, 0], [0.5, 0.5, 0])],
  [/^matrix\[1\]\[2\] must be 0.*tangent/, quasi([1, 0, 0], [0.5, 0.25, 0.25])],
  [/^matrix\[1\]\[0\] must be less than 1/, quasi([1, 0, 0], [1, 0, 0])],
  [/^matrix\[1\]\[0\] .* symmetry/, { ...quasi(), matrix: neutralMatrix(3, 2).with(1, [0.5, 0.5, 0]) }],
  [
    /^matrix must have rank 5/,
    { ...quasi([1, 0, 0, 0, 0], [0, 1, 0, 0, 0], [0, 1, 0, 0, 0]), points: scatter(5) },
  ],
])("refuses with %s", (message, spec) => {
  expect(refusal(() => validateSpec(spec))).toMatch(message);
  expect(refusal(() => createCurve(spec))).toMatch(message);
});

test("leaves out undefined and unknown fields", () => {
  expect(validateSpec({ ...bezier, alpha: undefined, note: "x" })).toStrictEqual(bezier);
});

test("a spec with any part replaced by anything is refused or gives finite points", () => {
  const spoil = (value, [choice, ...path], junk) => {
    if (choice === undefined || typeof value !== "object") return junk;
    const keys = Object.keys(value);
    const key = keys[choice % keys.length];
    return Object.assign(structuredClone(value), { [key]: spoil(value[key], path, junk) });
  };
  const specs = fc.constantFrom(
    ...REFERENCE.map(({ spec }) => spec).filter(({ points }) => points.length < 12),
  );
  const junk = fc.oneof(fc.anything(), fc.double());
  const property = fc.property(specs, fc.array(fc.nat(), { maxLength: 3 }), junk, (spec, path, value) => {
    let curve = null;
    try {
      curve = createCurve(spoil(spec, path, value));
    } catch (error) {
      return error instanceof GeometryError;
    }
    return curve.sample(9).every(Number.isFinite);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("both ends of the alpha range are usable, and little more is", () => {
  for (const { spec } of REFERENCE.filter((_, i) => i % 5 === 0)) {
    if (spec.kind === "quasi-bezier") {
      expect(alphaRange(spec)).toEqual([0, 0]);
      continue;
    }
    for (const alpha of alphaRange(spec)) {
      expect(
        createCurve({ ...spec, alpha })
          .sample(5)
          .every(Number.isFinite),
      ).toBe(true);
      expect(refusal(() => validateSpec({ ...spec, alpha: alpha * 1.002 - 1e-9 }))).toMatch(/^alpha/);
    }
  }
});
