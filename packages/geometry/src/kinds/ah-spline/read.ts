import { describeValue, GeometryError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { brokenAlphaRule, checkAlpha } from "../../spec/alpha.ts";
import { type Fields, readInteger, readNumber, readNumbers, readWeights } from "../../spec/fields.ts";
import type { AhSplineSpec, BasisSpec } from "../../spec/types.ts";
import { knotsOf } from "./knots.ts";

type Spec = BasisSpec<AhSplineSpec>;

export function readSpline(fields: Fields, count: number): Spec {
  const spec: Spec = { kind: "ah-spline", degree: readInteger("degree", fields.degree, 1, LIMITS.degree) };
  if (fields.closed !== undefined) {
    if (typeof fields.closed !== "boolean") {
      throw new GeometryError("closed", `must be true or false, got ${describeValue(fields.closed)}`);
    }
    spec.closed = fields.closed;
  }
  if (!spec.closed && count <= spec.degree) {
    throw new GeometryError(
      "points",
      `must number at least ${spec.degree + 1} on an open spline of degree ${spec.degree}, got ${count}`,
    );
  }
  if (fields.knots !== undefined) spec.knots = readKnots(fields.knots, spec, count);
  if (Array.isArray(fields.alpha)) {
    spec.alpha = readAlphas(fields.alpha, knotsOf(spec, count));
  } else if (fields.alpha !== undefined) {
    spec.alpha = checkAlpha(readNumber("alpha", fields.alpha), longestInterval(spec));
  }
  if (fields.weights !== undefined) spec.weights = readWeights(fields.weights, count);
  return spec;
}

export function longestInterval({ knots }: Spec): number {
  if (!knots) return 1;
  let longest = 0;
  for (let i = 1; i < knots.length; i++) longest = Math.max(longest, knots[i] - knots[i - 1]);
  return longest;
}

function readKnots(value: unknown, { degree, closed }: Spec, count: number): number[] {
  const knots = closed
    ? readNumbers("knots", value, count + 1, "points + 1 on a closed spline")
    : readNumbers("knots", value, count + degree + 1, "points + degree + 1");
  checkSteps(knots);
  const start = knots[closed ? 0 : degree];
  const end = knots[count];
  if (start === end) {
    throw new GeometryError("knots", `must span a domain that is not empty, got ${start} to ${end}`);
  }
  for (let i = degree + 1; i < knots.length; i++) {
    if (knots[i] === knots[i - degree - 1]) throw multiplicityError(knots[i], degree);
  }
  // The two ends of a period are one knot.
  if (closed && knots.lastIndexOf(start) + knots.length - knots.indexOf(end) > degree + 1) {
    throw multiplicityError(start, degree);
  }
  return knots;
}

function checkSteps(knots: readonly number[]): void {
  const least = 1 / LIMITS.magnitude;
  for (let i = 1; i < knots.length; i++) {
    const step = knots[i] - knots[i - 1];
    if (step === 0 || step >= least) continue;
    const rule = step < 0 ? "must not decrease" : `must repeat a knot or exceed it by ${least} or more`;
    throw new GeometryError(`knots[${i}]`, `${rule}, got ${knots[i]} after ${knots[i - 1]}`);
  }
}

function multiplicityError(knot: number, degree: number): GeometryError {
  return new GeometryError(
    "knots",
    `must have a multiplicity of at most ${degree + 1} (degree + 1), but ${knot} is repeated more often`,
  );
}

function readAlphas(value: unknown, knots: readonly number[]): number[] {
  const alphas = readNumbers("alpha", value, knots.length - 1, "one for each knot interval");
  for (let i = 0; i < alphas.length; i++) {
    const rule = brokenAlphaRule(alphas[i], knots[i + 1] - knots[i]);
    if (rule) throw new GeometryError(`alpha[${i}]`, rule);
  }
  return alphas;
}
