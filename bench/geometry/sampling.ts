import assert from "node:assert/strict";
import { type Curve, type CurveSpec, createCurve, neutralMatrix, type Point } from "@tautline/geometry";
import { duration, figure, startTable, verdict } from "../report.ts";
import { SAMPLERS } from "./peers.ts";
import { changingPolygons, largestGap } from "./polygons.ts";
import { race } from "./race.ts";

interface Case {
  work: string;
  points: number;
  degree: number;
  samples: number;
  spec(points: Point[], run: number): CurveSpec;
  /** The bar is against the first, or with `againstFastest` against whichever is. */
  peers: (keyof typeof SAMPLERS)[];
  againstFastest?: boolean;
  bar: number;
}

const NURBS: Case["peers"] = ["three.js NURBSCurve", "verb-nurbs"];
const MATRIX = neutralMatrix(7, 5);

/** From 1 to 9, and never the same twice. */
export const freshAlpha = (run: number): number => 1 + 8 * ((run * Math.SQRT2) % 1);

function splineCase(work: string, bar: number, alpha: (run: number) => number): Case {
  const spec: Case["spec"] = (points, run) => ({ kind: "ah-spline", degree: 3, points, alpha: alpha(run) });
  return { work, points: 100, degree: 3, samples: 10_000, spec, peers: NURBS, againstFastest: true, bar };
}

function highDegreeCase(work: string, points: number, degree: number, spec: Case["spec"]): Case {
  return { work: `${work}, 1,000 samples`, points, degree, samples: 1000, spec, peers: NURBS, bar: 5 };
}

const CASES: Case[] = [
  splineCase("AH cubic spline, 100 points, 10,000 samples, alpha 2", 10, () => 2),
  splineCase("the same, alpha 24", 10, () => 24),
  splineCase("the same, a new alpha from 1 to 9 each time", 3, freshAlpha),
  {
    work: "plain cubic Bézier, 1,000 samples",
    points: 4,
    degree: 3,
    samples: 1000,
    spec: (points) => ({ kind: "ah-bezier", points }),
    peers: ["three.js CubicBezierCurve", "bezier-js"],
    bar: 1,
  },
  highDegreeCase("`ah-bezier` of degree 7", 8, 7, (points) => ({ kind: "ah-bezier", points, alpha: 2 })),
  highDegreeCase("`ah-spline` of degree 7, 20 points", 20, 7, (points) => ({
    kind: "ah-spline",
    degree: 7,
    points,
    alpha: 2,
  })),
  // This kind has even degrees only, so it races one degree above its peers.
  highDegreeCase("`hyperbolic-bezier` of degree 8", 9, 7, (points) => ({
    kind: "hyperbolic-bezier",
    points,
    alpha: 2,
  })),
  highDegreeCase("`quasi-bezier` of degree 7", 6, 7, (points) => ({
    kind: "quasi-bezier",
    points,
    matrix: MATRIX,
  })),
];

export function assertAgree(name: string, actual: Float64Array, expected: ArrayLike<number>): void {
  const gap = largestGap(actual, expected);
  assert(gap < 1e-11, `${name} is off by ${gap}`);
}

/** `point` takes another route than `sample`, and the tests hold it to the reference values. */
function pointByPoint(curve: Curve, count: number): number[] {
  const [start, end] = curve.domain;
  return Array.from({ length: count }, (_, i) =>
    curve.point(start + ((end - start) * i) / (count - 1)),
  ).flat();
}

export function benchSampling(): void {
  const printRow = startTable(
    "build and sample",
    "Tautline",
    "peers, on the plain curve",
    "times as fast",
    "bar",
  );
  for (const { work, points, degree, samples, spec, peers, againstFastest, bar } of CASES) {
    const ours = changingPolygons(points);
    const theirs = changingPolygons(Math.max(points, degree + 1));
    const out = new Float64Array(2 * samples);
    const curve = createCurve(spec(ours(0), 0));
    assertAgree(work, curve.sample(samples), pointByPoint(curve, samples));
    for (const peer of peers) {
      SAMPLERS[peer](theirs(0), degree, out);
      assertAgree(peer, out, createCurve({ kind: "ah-spline", degree, points: theirs(0) }).sample(samples));
    }
    const [time, ...peerTimes] = race([
      (run) => createCurve(spec(ours(run), run)).sample(samples, out),
      ...peers.map((peer) => (run: number) => SAMPLERS[peer](theirs(run), degree, out)),
    ]);
    const ratio = (againstFastest ? Math.min(...peerTimes) : peerTimes[0]) / time;
    const peerText = peers.map((peer, i) => `${peer} ${duration(peerTimes[i])}`).join("; ");
    printRow(work, duration(time), peerText, figure(ratio), verdict(`${bar}×`, ratio >= bar));
  }
}
