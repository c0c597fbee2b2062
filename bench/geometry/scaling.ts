import assert from "node:assert/strict";
import { bounds, type Curve, createCurve, flatten, length, nearest, type Point } from "@tautline/geometry";
import { duration, figure, startTable, verdict } from "../report.ts";
import { changingPolygons, polygon } from "./polygons.ts";
import { race } from "./race.ts";

const SIZES = [1000, 10_000];
const BAR = 12;

function spline(points: Point[], alpha = 2): Curve {
  return createCurve({ kind: "ah-spline", degree: 3, points, alpha });
}

const samples = new Float64Array(2 * 100 * SIZES[1]);

const WORKS: Record<string, (points: Point[]) => unknown> = {
  "build, and take 100 samples a point": (points) => spline(points).sample(100 * points.length, samples),
  "build and `flatten`": (points) => flatten(spline(points), 0.01),
  "build and `length`": (points) => length(spline(points)),
  "build and `bounds`": (points) => bounds(spline(points)),
  "build and `nearest`": (points) => nearest(spline(points), [points.length / 2, 3]),
};

function heldBytes(): number {
  assert(globalThis.gc, "Memory can be measured only under node --expose-gc.");
  // Twice, since buffers are freed one collection after their owners.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What a curve keeps once it has been sampled and measured. */
function bytesPerCurve(count: number): number {
  const points = polygon(count);
  const before = heldBytes();
  const curves = Array.from({ length: 100_000 / count }, () => spline(points));
  for (const curve of curves) {
    curve.sample(10 * count, samples);
    length(curve);
    nearest(curve, [0, 0]);
  }
  return (heldBytes() - before) / curves.length;
}

function printCacheGrowth(): void {
  const points = polygon(10);
  const held = [1, 2, 3, 4].map((round) => {
    for (let i = 0; i < 10_000; i++) spline(points, round + i / 10_000).sample(100, samples);
    return figure(heldBytes() / 1e6);
  });
  console.log(
    `\nMB that the process holds after 10, 20, 30 and 40 thousand different alphas: ${held.join(", ")}`,
  );
}

export function benchScaling(): void {
  const printRow = startTable("growth", "1,000 points", "10,000 points", "ratio", "bar");
  const report = (work: string, [small, large]: number[], show: (value: number) => string): void =>
    printRow(work, show(small), show(large), figure(large / small), verdict(`${BAR}×`, large <= BAR * small));
  const pools = SIZES.map(changingPolygons);
  for (const [name, work] of Object.entries(WORKS)) {
    report(name, race(pools.map((pool) => (run) => work(pool(run)))), duration);
  }
  report("memory of one curve", SIZES.map(bytesPerCurve), (bytes) => `${figure(bytes / 1000)} kB`);
  printCacheGrowth();
}
