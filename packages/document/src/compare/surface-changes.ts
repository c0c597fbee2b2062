import type { CurveKind, Direction, Point, SurfaceSpec } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import type { Units } from "../design.ts";
import { IDENTITY } from "../layout/placement.ts";
import { determinant, type Pose, toSpaceMap } from "../layout/pose.ts";
import { DIRECTIONS, type SurfaceParts } from "../layout/surface-net.ts";
import { describeAlpha, describeDeviation, KIND_NAMES } from "./curve-changes.ts";
import { largestSurfaceDeviation } from "./largest-deviation.ts";
import { noiseOf, samePoint } from "./likeness.ts";
import { placeSurface, surfaceMove } from "./move-in-space.ts";
import { partsInSpace, reversedIn, sameSurface, weightAt } from "./surface-likeness.ts";
import { counted, fromTo, rounded } from "./wording.ts";

export const ALPHA_NAMES = { u: "alpha", v: "beta" } as const;

function describeMove(pose: Pose, units: Units): string[] {
  const map = toSpaceMap(pose);
  const near = (first: number, second: number): boolean => Math.abs(first - second) < 1e-8;
  const scale = Math.cbrt(determinant(map));
  if (scale < 0) return ["mirrored"];
  const rows = map.map((row) => row.slice(0, 3).map((value) => value / scale));
  // Rows of length 1 span a volume of 1 only when they are at right angles.
  if (!rows.every((row) => near(Math.hypot(...row), 1))) return ["stretched"];
  const cosine = ((map[0][0] + map[1][1] + map[2][2]) / scale - 1) / 2;
  const phrases: string[] = [];
  if (!near(cosine, 1))
    phrases.push(`rotated by ${rounded((Math.acos(Math.max(-1, cosine)) * 180) / Math.PI)}°`);
  if (!near(scale, 1)) phrases.push(`scaled to ${rounded(100 * scale, 4)}%`);
  return phrases.length > 0
    ? phrases
    : [`moved by ${rounded(Math.hypot(...map.map((row) => row[3])))} ${units}`];
}

function basisOf(
  parts: SurfaceParts,
  direction: Direction,
): { kind: CurveKind; degree: number; closed?: boolean; knots?: number[]; weights?: number[] } {
  const { columns, count } = parts.form as { columns: number; count: number };
  const points = direction === "u" ? count / columns : columns;
  return {
    degree: (parts[direction].matrix?.length ?? points) - 1,
    ...(parts.form[direction] as { kind: CurveKind }),
  };
}

function describeForm(before: SurfaceParts, after: SurfaceParts): string[] {
  const isTSpline = after.form.kind === "t-spline";
  if (before.form.kind !== after.form.kind) return [isTSpline ? "tensor → T-spline" : "T-spline → tensor"];
  if (isTSpline) return deepEqual(before.form, after.form) ? [] : ["T-mesh changed"];
  return DIRECTIONS.flatMap((direction) => {
    const [from, to] = [basisOf(before, direction), basisOf(after, direction)];
    const phrase = [
      from.kind !== to.kind && `${KIND_NAMES[from.kind]} → ${KIND_NAMES[to.kind]}`,
      from.degree !== to.degree && `degree ${fromTo(from.degree, to.degree)}`,
      !from.closed !== !to.closed && (to.closed ? "closed" : "opened"),
      !deepEqual(from.knots, to.knots) && "knots changed",
      !deepEqual(from.weights, to.weights) && "weights changed",
      !deepEqual(before[direction].matrix, after[direction].matrix) && "matrix changed",
    ].find(Boolean);
    return phrase ? `${phrase} in ${direction}` : [];
  });
}

function describeNet(before: SurfaceParts, after: SurfaceParts, noise: number): string[] {
  const growth = after.points.length - before.points.length;
  if (growth !== 0) return [`${counted(Math.abs(growth), "point")} ${growth > 0 ? "added" : "removed"}`];
  const reversed = reversedIn(before, after, noise);
  if (reversed) return [`reversed in ${reversed}`];
  const moved = before.points.filter(
    (point, index) => !samePoint(point, after.points[index] as Point, noise),
  );
  const reweighted = before.points.filter((_, index) => weightAt(before, index) !== weightAt(after, index));
  return [
    ...(reweighted.length > 0 ? [`${counted(reweighted.length, "weight")} changed`] : []),
    ...(moved.length > 0 ? [`${counted(moved.length, "point")} moved`] : []),
  ];
}

/** What happened to a surface, as phrases. The deviation, which is the costly part, needs `measure`. */
export function surfaceChanges(
  earlier: SurfaceSpec,
  later: SurfaceSpec,
  units: Units,
  measure: boolean,
): string[] {
  const [before, after] = [partsInSpace(earlier), partsInSpace(later)];
  const noise = noiseOf([before, after]);
  if (sameSurface(before, after, noise)) return [];
  const move = surfaceMove(before, after, noise) ?? IDENTITY;
  const details = [
    ...describeForm(before, after),
    ...DIRECTIONS.flatMap(
      (direction) => describeAlpha(before[direction], after[direction], ALPHA_NAMES[direction]) ?? [],
    ),
    ...describeNet(placeSurface(before, move), after, noise),
  ];
  const whole = move === IDENTITY ? [] : describeMove(move, units);
  if (whole.length > 0 && details.length === 0) return whole;
  const phrases = whole.length + details.length > 0 ? [...whole, ...details] : ["reshaped"];
  return measure
    ? [...phrases, describeDeviation(largestSurfaceDeviation(earlier, later), noise, units)]
    : phrases;
}
