import { readFileSync } from "node:fs";
import { type CurveSpec, createCurve, elevate, insertKnot, type Point, toSpline } from "@tautline/geometry";
import { startTable } from "../report.ts";
import { largestGap } from "./polygons.ts";

interface Reference {
  spec: CurveSpec;
  samples: { u: number; basis: number[]; point: Point; d1: Point; d2: Point }[];
}

/** The largest error of each kind, over every reference curve. Their coordinates lie between -1 and 1. */
export function benchAccuracy(): void {
  const references: Reference[] = JSON.parse(
    readFileSync("packages/geometry/src/fixtures/curves.json", "utf8"),
  );
  const worst = new Map<string, number>();
  const note = (what: string, error: number): void =>
    void worst.set(what, Math.max(worst.get(what) ?? 0, error));
  for (const { spec, samples } of references) {
    const curve = createCurve(spec);
    const spline = toSpline(curve);
    const degree = "degree" in spec ? spec.degree : spec.points.length - 1;
    const raised = degree < 20 ? elevate(curve) : undefined;
    const refined = spline && insertKnot(spline, samples[2].u);
    for (const { u, basis, point } of samples) {
      note("basis values", largestGap(curve.basis(u), basis));
      note("points", largestGap(curve.point(u), point));
      if (raised) note("points after `elevate`", largestGap(raised.point(u), point));
      if (refined) note("points after `insertKnot`", largestGap(refined.point(u), point));
    }
    for (const [order, field] of [[1, "d1"] as const, [2, "d2"] as const]) {
      const size = Math.max(...samples.flatMap((sample) => sample[field].map(Math.abs))) || 1;
      const error = Math.max(
        ...samples.map((sample) => largestGap(curve.derivative(sample.u, order), sample[field])),
      );
      note(`derivative ${order}, over its largest size`, error / size);
    }
  }
  const printRow = startTable(`on ${references.length} reference curves`, "largest error");
  for (const [what, error] of worst) printRow(what, error.toExponential(0));
}
