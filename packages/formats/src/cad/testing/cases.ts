import type { DesignInput, ShapeInput, Units } from "@tautline/document";
import {
  type CurveSpec,
  catenary,
  circle,
  createCurve,
  helix,
  hyperbolaArc,
  lambdaMatrix,
  line,
  nearest,
  type Point,
  polyline,
  rectangle,
} from "@tautline/geometry";
import { expect } from "vitest";

export const TOLERANCE = 1e-4;
/** What "exact" allows, on curves of size 10 to 100. */
export const ROUNDING = 1e-10;

export interface Case {
  readonly spec: CurveSpec;
  readonly exact: boolean;
  /** The distance from a closed form, to first order. */
  readonly gap?: (point: number[]) => number;
}

export function wave(count: number): Point[] {
  return Array.from({ length: count }, (_, at) => [4 * at, 10 * Math.sin(at * at)]);
}

export function ring(count: number): Point[] {
  return Array.from({ length: count }, (_, at) => {
    const [angle, radius] = [(2 * Math.PI * at) / count, 20 + 5 * Math.sin(at * at)];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

const chain = (x: number): Point => [x, 10 * Math.cosh(x / 10)];
const exact = (spec: CurveSpec): Case => ({ spec, exact: true });
const near = (spec: CurveSpec): Case => ({ spec, exact: false });
const kind = "ah-spline";

/** Each becomes one curve in the file. */
export const CASES = {
  catenary: {
    ...near(catenary({ from: chain(-20), to: chain(20), length: 20 * Math.sinh(2) }).spec),
    gap: ([x, y]) => Math.abs(y - chain(x)[1]) / Math.cosh(x / 10),
  },
  circle: {
    ...exact(circle({ center: [3, 4], radius: 25 }).spec),
    gap: ([x, y]) => Math.abs(Math.hypot(x - 3, y - 4) - 25),
  },
  hyperbola: {
    ...exact(hyperbolaArc({ a: 3, b: 2, start: -1, end: 2 }).spec),
    gap: ([x, y]) => Math.abs((x * x) / 9 - (y * y) / 4 - 1) / Math.hypot((2 * x) / 9, y / 2),
  },
  helix: {
    ...near(helix({ radius: 8, pitch: 5, turns: 2 }).spec),
    gap: ([x, y]) => Math.abs(Math.hypot(x, y) - 8),
  },
  cubic: exact({ kind: "ah-bezier", points: wave(4) }),
  taut: near({ kind: "ah-bezier", points: wave(5), alpha: 40 }),
  rational: exact({ kind: "ah-bezier", points: wave(4), weights: [2e-9, 9e-9, 1e-9, 3e-9] }),
  hyperbolic: exact({ kind: "hyperbolic-bezier", points: wave(5), alpha: 12 }),
  quasi: exact({ kind: "quasi-bezier", points: wave(4), matrix: lambdaMatrix(3, [0.5]) }),
  degree11: exact({ kind: "ah-bezier", points: wave(12) }),
  closed: exact({ kind, degree: 3, closed: true, points: ring(7) }),
  closedTaut: near({ kind, degree: 3, closed: true, points: ring(6), alpha: 3 }),
  closedRational: exact({ kind, degree: 4, closed: true, points: ring(3), weights: [1, 3, 2] }),
  unclamped: exact({ kind, degree: 2, points: wave(5), knots: [-4, -3, -1, 0, 2, 3, 7, 8] }),
  tinyKnots: exact({ kind, degree: 2, points: wave(4), knots: [0, 0, 0, 1e-30, 3e-30, 3e-30, 3e-30] }),
  crowdedKnots: exact({
    kind,
    degree: 2,
    points: wave(6),
    knots: [-1, -1, -1, 0, 1e-12, 2e-12, 1, 1, 1],
  }),
  fullKnot: exact({
    kind,
    degree: 2,
    points: wave(5).toSpliced(2, 0, wave(3)[2]),
    knots: [0, 0, 0, 1, 1, 1, 2, 2, 2],
  }),
  line: exact(line([1, 2, 3], [40, 5, 6]).spec),
  rectangle: exact(rectangle({ width: 30, height: 20 }).spec),
  stutter: exact(polyline(wave(4).flatMap((point) => [point, point])).spec),
  spacePolyline: exact(polyline(wave(4).map(([x, y]) => [x, y, x * y])).spec),
} satisfies Record<string, Case>;

export const HIGH_DEGREE: CurveSpec = { kind: "ah-bezier", points: wave(21) };
export const DOT: CurveSpec = line([5, 6], [5, 6]).spec;

export const NAMES = [
  "Cable",
  "cable",
  "",
  "0",
  "Defpoints",
  " two\r\n  0\nEOF ",
  "it's \\X2\\0041\\X0\\ \\U+0041 ^J '); /* #1",
  'a<b>/c":;?*|,=`',
  "Крыло 翼 جناح é 🪁\u2028",
  ", beams (6' ) and 8', 9'",
  "🪁".repeat(100),
  `${"🪁".repeat(99)}!`,
];

export function designOf(shapes: ShapeInput[], units: Units = "mm"): DesignInput {
  return { format: "tautline", version: 1, units, shapes };
}

/** Checks points that another program took along the whole of a curve, in order. */
export function expectAlong({ spec, gap }: Case, samples: number[][], allowed: number): void {
  const curve = createCurve(spec);
  const distance = (a: number[], b: number[]): number =>
    Math.hypot(...a.map((x, axis) => x - (b[axis] ?? 0)));
  // A closed curve has no ends to keep, but must meet itself.
  const ends =
    "closed" in spec && spec.closed
      ? [samples[samples.length - 1], samples[0]]
      : curve.domain.map((u) => curve.point(u));
  expect(distance(samples[0], ends[0])).toBeLessThan(ROUNDING);
  expect(distance(samples[samples.length - 1], ends[1])).toBeLessThan(ROUNDING);
  const strays = samples.map((sample) =>
    distance(sample, nearest(curve, sample.slice(0, curve.dimension) as Point).point),
  );
  expect(Math.max(...strays)).toBeLessThan(allowed + ROUNDING);
  if (gap) expect(Math.max(...samples.map(gap))).toBeLessThan(allowed + ROUNDING);
}
