import type { CurveKind, CurveSpec, Point } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import type { Units } from "../design.ts";
import { IDENTITY, type Placement } from "../layout/placement.ts";
import type { Parameters } from "../layout/surface-net.ts";
import { align } from "./align.ts";
import { type CurvePair, type Deviation, largestDeviation } from "./largest-deviation.ts";
import {
  alphaOf,
  type CurveFields,
  isReversal,
  noiseOf,
  sameCurve,
  sameCurves,
  samePoint,
  weightsOf,
} from "./likeness.ts";
import { placeCurves, wholeMove } from "./whole-move.ts";
import { counted, fromTo, rounded } from "./wording.ts";

export const KIND_NAMES: Record<CurveKind, string> = {
  "ah-bezier": "Bézier",
  "ah-spline": "spline",
  "hyperbolic-bezier": "hyperbolic Bézier",
  "quasi-bezier": "quasi-Bézier",
};

/** More phrases than this, from a shape of many curves, would be no summary. */
const MOST_PHRASES = 6;

interface Tally {
  phrases: Set<string>;
  moved: number;
  added: number;
  removed: number;
}

function describeMove([a, b, c, d, e, f]: Placement, units: Units): string[] {
  const near = (first: number, second: number): boolean => Math.abs(first - second) < 1e-9;
  if (a * d - b * c < 0) return ["mirrored"];
  if (!near(a, d) || !near(b, -c)) return ["stretched"];
  const [scale, degrees] = [Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
  const phrases: string[] = [];
  if (!near(degrees, 0)) phrases.push(`rotated by ${rounded(degrees)}°`);
  if (!near(scale, 1)) phrases.push(`scaled to ${rounded(100 * scale, 4)}%`);
  return phrases.length > 0 ? phrases : [`moved by ${rounded(Math.hypot(e, f))} ${units}`];
}

export function describeAlpha(before: Parameters, after: Parameters, name = "alpha"): string | undefined {
  const [from, to] = [alphaOf(before), alphaOf(after)];
  if (deepEqual(from, to) || before.matrix || after.matrix) return undefined;
  if (typeof from === "number" && typeof to === "number") return `${name} ${fromTo(from, to)}`;
  const lists = [from, to].filter((alpha) => typeof alpha !== "number");
  const [first = [], second = first] = lists;
  // With other intervals the values cannot be paired, but a new one still shows.
  if (first.length !== second.length)
    return deepEqual(new Set(first), new Set(second)) ? undefined : `${name} changed`;
  const at = (alpha: number | number[], index: number): number =>
    typeof alpha === "number" ? alpha : (alpha[index] as number);
  const changed = [...first.keys()].filter((index) => at(from, index) !== at(to, index));
  const changes = new Set(changed.map((index) => fromTo(at(from, index), at(to, index))));
  return `${name} ${changes.size === 1 ? [...changes][0] : "changed"} on ${counted(changed.length, "interval")}`;
}

function describeForm(before: CurveFields, after: CurveFields): string[] {
  if (before.kind !== after.kind) return [`${KIND_NAMES[before.kind]} → ${KIND_NAMES[after.kind]}`];
  const degreeOf = ({ degree, matrix, points }: CurveFields): number =>
    degree ?? (matrix ?? points).length - 1;
  const phrases: string[] = [];
  if (degreeOf(before) !== degreeOf(after))
    phrases.push(`degree ${fromTo(degreeOf(before), degreeOf(after))}`);
  if (!before.closed !== !after.closed) phrases.push(after.closed ? "closed" : "opened");
  if (phrases.length > 0) return phrases;
  if (!deepEqual(before.knots, after.knots)) phrases.push("knots changed");
  if (!deepEqual(before.matrix, after.matrix)) phrases.push("matrix changed");
  return phrases;
}

function tallyCurve(before: CurveFields, after: CurveFields, noise: number, tally: Tally): void {
  for (const phrase of describeForm(before, after)) tally.phrases.add(phrase);
  const alpha = describeAlpha(before, after);
  if (alpha) tally.phrases.add(alpha);
  if (isReversal(before, after, noise)) {
    tally.phrases.add("reversed");
    return;
  }
  const same = (first: Point, second: Point): boolean => samePoint(first, second, noise);
  const partners = align(before.points, after.points, same);
  const [weights, newWeights] = [weightsOf(before), weightsOf(after)];
  let [paired, reweighted] = [0, 0];
  for (const [index, partner] of partners.entries()) {
    if (partner < 0) continue;
    paired++;
    if (!same(before.points[index] as Point, after.points[partner] as Point)) tally.moved++;
    if (weights[index] !== newWeights[partner]) reweighted++;
  }
  if (reweighted > 0) tally.phrases.add(`${counted(reweighted, "weight")} changed`);
  // Points that gave way to more or fewer others have moved, as far as their numbers go.
  const [gone, fresh] = [before.points.length - paired, after.points.length - paired];
  const replaced = gone === fresh ? 0 : Math.min(gone, fresh);
  tally.moved += replaced;
  tally.added += fresh - replaced;
  tally.removed += gone - replaced;
}

export function describeDeviation({ distance, estimated }: Deviation, noise: number, units: Units): string {
  if (distance <= 10 * noise) return estimated ? "no deviation found" : "no deviation";
  return `largest deviation ${estimated ? "about " : ""}${rounded(distance)} ${units}`;
}

/** What happened to a shape's curves, as phrases. The deviation, which is the costly part, needs `measure`. */
export function curveChanges(
  before: CurveSpec[],
  after: CurveSpec[],
  units: Units,
  measure: boolean,
): string[] {
  const noise = noiseOf(before, after);
  if (sameCurves(before, after, noise)) return [];
  const move = wholeMove(before, after, noise) ?? IDENTITY;
  const placed = placeCurves(before, move);
  const partners = align(placed, after, (first, second) => sameCurve(first, second, noise));
  const tally: Tally = { phrases: new Set(), moved: 0, added: 0, removed: 0 };
  const pairs: CurvePair[] = [];
  let paired = 0;
  for (const [index, partner] of partners.entries()) {
    const [from, to] = [placed[index] as CurveSpec, after[partner]];
    if (!to) continue;
    paired++;
    const reshaped = !sameCurve(from, to, noise);
    if (reshaped) tallyCurve(from, to, noise, tally);
    if (reshaped || move !== IDENTITY) pairs.push([before[index] as CurveSpec, to]);
  }

  const details = [...tally.phrases].slice(0, MOST_PHRASES);
  if (tally.phrases.size > MOST_PHRASES)
    details.push(counted(tally.phrases.size - MOST_PHRASES, "other change"));
  for (const verb of ["moved", "added", "removed"] as const) {
    if (tally[verb] > 0) details.push(`${counted(tally[verb], "point")} ${verb}`);
  }
  const [gone, fresh] = [before.length - paired, after.length - paired];
  if (gone > 0 && fresh > 0) details.push(`${counted(gone, "curve")} replaced by ${fresh}`);
  else if (gone + fresh > 0) details.push(`${counted(gone + fresh, "curve")} ${gone ? "removed" : "added"}`);

  const whole = move === IDENTITY ? [] : describeMove(move, units);
  if (whole.length > 0 && details.length === 0) return whole;
  const phrases = whole.length + details.length > 0 ? [...whole, ...details] : ["reshaped"];
  return measure && pairs.length > 0
    ? [...phrases, describeDeviation(largestDeviation(pairs), noise, units)]
    : phrases;
}
