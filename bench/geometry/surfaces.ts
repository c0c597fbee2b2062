import { createSurface, type Point3, type Surface } from "@tautline/geometry";
import { Vector3, Vector4 } from "three";
import { NURBSSurface } from "three/addons/curves/NURBSSurface.js";
import { duration, figure, startTable, verdict } from "../report.ts";
import { clampedKnots } from "./peers.ts";
import { race } from "./race.ts";
import { assertAgree, freshAlpha } from "./sampling.ts";

const SAMPLES = 200;
const BAR = 20;

const CASES: [work: string, alpha: (run: number) => number][] = [
  ["AH cubic surface, 10 × 10 points, 200 × 200 samples, alpha 2", () => 2],
  ["the same, a new alpha from 1 to 9 each time", freshAlpha],
];

/** Nets made beforehand, so that a timed run gets other points than the last at no cost. */
function changingNets(count: number): (run: number) => Point3[][] {
  const line = Array.from({ length: count }, (_, i) => i);
  const pool = Array.from({ length: 16 }, (_, variant) =>
    line.map((i) =>
      line.map((j): Point3 => [i + Math.sin(j + variant), Math.cos(1.7 * i + 2.3 * j + variant), j]),
    ),
  );
  return (run) => pool[run % pool.length];
}

function cubicSurface(points: Point3[][], alpha: number): Surface {
  const basis = { kind: "ah-spline", degree: 3, alpha } as const;
  return createSurface({ kind: "tensor", u: basis, v: basis, points });
}

function sampleWithThree(points: Point3[][], out: Float64Array): Float64Array {
  const knots = clampedKnots(points.length, 3);
  const net = points.map((row) => row.map(([x, y, z]) => new Vector4(x, y, z, 1)));
  const surface = new NURBSSurface(3, 3, knots, knots, net);
  const point = new Vector3();
  for (let i = 0, at = 0; i < SAMPLES; i++) {
    for (let j = 0; j < SAMPLES; j++, at += 3) {
      surface.getPoint(i / (SAMPLES - 1), j / (SAMPLES - 1), point);
      out[at] = point.x;
      out[at + 1] = point.y;
      out[at + 2] = point.z;
    }
  }
  return out;
}

/** `point` takes another route than `grid`, and the tests hold it to the reference values. */
function pointByPoint(surface: Surface): number[] {
  const steps = Array.from({ length: SAMPLES }, (_, i) => (surface.domain.u[1] * i) / (SAMPLES - 1));
  return steps.flatMap((u) => steps.flatMap((v) => surface.point(u, v)));
}

export function benchSurfaces(): void {
  const nets = changingNets(10);
  const out = new Float64Array(3 * SAMPLES ** 2);
  const [plain, taut] = [cubicSurface(nets(0), 0), cubicSurface(nets(0), 2)];
  assertAgree("three.js NURBSSurface", sampleWithThree(nets(0), out), plain.grid(SAMPLES, SAMPLES));
  assertAgree("grid", taut.grid(SAMPLES, SAMPLES), pointByPoint(taut));
  const large = changingNets(50);
  const [theirs, making, ...ours] = race([
    (run) => sampleWithThree(nets(run), out),
    (run) => cubicSurface(large(run), 2).point(20, 20),
    ...CASES.map(
      ([, alpha]) =>
        (run: number) =>
          cubicSurface(nets(run), alpha(run)).grid(SAMPLES, SAMPLES, out),
    ),
  ]);
  const printRow = startTable(
    "build and sample",
    "Tautline",
    "three.js NURBSSurface",
    "times as fast",
    "bar",
  );
  CASES.forEach(([work], i) => {
    const ratio = theirs / ours[i];
    printRow(work, duration(ours[i]), duration(theirs), figure(ratio), verdict(`${BAR}×`, ratio >= BAR));
  });
  printRow("50 × 50 points, one sample", duration(making), "", "", "");
}
