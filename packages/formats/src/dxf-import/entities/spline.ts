import { LIMITS } from "@tautline/geometry";
import type { Notes } from "../../notes.ts";
import { ORIGIN, type Spline } from "../affine.ts";
import { BrokenEntity, type DxfRecord } from "../file/record.ts";
import { throughFitPoints } from "./fit-points.ts";
import { type Knotted, toCurves, uniformSpline, unwrap } from "./knotted.ts";

const [CLOSED, PERIODIC] = [1, 2];
// As shares of the knots' range: steps that are rounding alone, up and down.
const [LEAST_RISE, GREATEST_FALL] = [1e-11, 1e-6];

/** Flags are often wrong, so the knots decide the shape. Control points come before fit points. */
export function readSpline(record: DxfRecord, notes: Notes): Spline[] {
  const isClosed = (record.number(70, 0) & (CLOSED | PERIODIC)) !== 0;
  const points = record.points(10);
  const fitPoints = record.points(11);
  const given = record.numbers(40);
  const knots = given.some((knot) => knot !== given[0]) ? given : [];
  if (fitPoints.length >= 2 && (points.length < 2 || knots.length === 0)) {
    checkCount(record, 74, fitPoints.length, "fit points");
    return throughFitPoints(fitPoints, isClosed, record.point(12, ORIGIN), record.point(13, ORIGIN));
  }
  if (points.length < 2) throw new BrokenEntity("it has fewer than 2 control points or fit points");

  const degree = record.number(71, 0) || (knots.length > 0 ? knots.length - points.length - 1 : 3);
  if (!Number.isInteger(degree) || degree < 1 || degree > LIMITS.degree) {
    throw new BrokenEntity(`its degree is ${degree}, and must be 1 to ${LIMITS.degree}`);
  }
  const weights = readWeights(record, points.length);
  const net = { points, ...(weights && { weights }) };
  if (knots.length === 0) {
    checkCount(record, 73, points.length, "control points");
    notes.change(
      (count) => `Gave even knots to ${count} ${count === 1 ? "spline" : "splines"} that had none.`,
    );
    return uniformSpline(net, degree, isClosed);
  }
  const open = inOpenForm({ kind: "ah-spline", degree, ...net, knots: withoutNoise(knots) }, isClosed);
  return toCurves(withoutIdlePoints(open), isClosed);
}

function checkCount(record: DxfRecord, code: number, found: number, what: string): void {
  const stated = record.number(code, 0);
  if (found < stated) throw new BrokenEntity(`it has only ${found} of its ${stated} ${what}`);
}

function readWeights(record: DxfRecord, count: number): number[] | undefined {
  let weights = record.numbers(41);
  if (weights.length > 0 && weights.length !== count) {
    // A weight of 1 may be left out, where each stands with its point.
    const paired = record.following(10, 41, Number.NaN);
    if (paired.filter((weight) => !Number.isNaN(weight)).length === weights.length) {
      weights = paired.map((weight) => (Number.isNaN(weight) ? 1 : weight));
    } else if (weights.some((weight) => weight !== weights[0])) {
      throw new BrokenEntity(`it has ${weights.length} weights for ${count} control points`);
    }
  }
  return weights.some((weight) => weight !== weights[0]) ? weights : undefined;
}

function withoutNoise(knots: number[]): number[] {
  let previous = knots[0] as number;
  const range = Math.abs((knots.at(-1) as number) - previous);
  return knots.map((knot) => {
    if (knot < previous - GREATEST_FALL * range) {
      throw new BrokenEntity(`its knots fall from ${previous} to ${knot}`);
    }
    if (knot > previous + LEAST_RISE * range) previous = knot;
    return previous;
  });
}

/** The number of knots tells which convention the program followed. */
function inOpenForm(spline: Knotted, isClosed: boolean): Knotted {
  const { degree, knots } = spline;
  const count = spline.points.length;
  const needed = count + degree + 1;
  if (knots.length === needed && count > degree) return spline;
  if (isClosed && knots.length === needed + degree) {
    return unwrap({ ...spline, knots: knots.slice(degree, needed) });
  }
  const isPeriod = knots.length === count + 1 && (isClosed || (degree > 2 && knots[0] !== knots[1]));
  if (isPeriod && (degree !== 2 || knots[0] !== knots[1])) return unwrap(spline);
  if (count <= degree) throw new BrokenEntity(`it has only ${count} control points for degree ${degree}`);
  if (knots.length === needed - 2) {
    return { ...spline, knots: [knots[0] as number, ...knots, knots.at(-1) as number] };
  }
  throw new BrokenEntity(
    `it has ${knots.length} knots, where ${count} control points of degree ${degree} need ${needed}`,
  );
}

/** A knot repeated more than degree + 1 times leaves control points with no effect. */
function withoutIdlePoints(spline: Knotted): Knotted {
  const { degree, points, knots, weights } = spline;
  const acts = (_: unknown, at: number): boolean => knots[at] !== knots[at + degree + 1];
  return {
    ...spline,
    points: points.filter(acts),
    knots: knots.filter(acts),
    ...(weights && { weights: weights.filter(acts) }),
  };
}
