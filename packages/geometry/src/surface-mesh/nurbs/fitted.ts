import { type Basis, intervalAt } from "../../basis/basis.ts";
import { knotsOf } from "../../kinds/ah-spline/knots.ts";
import type { Row } from "../../kinds/net.ts";
import { kindOf } from "../../kinds/table.ts";
import { BandedLeastSquares } from "../../linear/least-squares.ts";
import { subdivide } from "../samples.ts";
import { hasPositiveWeights, rowAt, type SplineStrip, type Strip, shiftBetween, valuesAt } from "./strip.ts";

export interface FittedStrip extends SplineStrip {
  readonly deviation: number;
}

export interface FitRequest {
  /** Parameters between which no feature can hide. */
  readonly seeds: readonly number[];
  readonly size: number;
  readonly tolerance: number;
  /** The most rows that the result may have. */
  readonly room: number;
}

const STEPS = 12;
/** The true deviation may exceed that of the samples by this factor. */
const UNSEEN = 1.1;
/** A cubic wins unless a higher degree needs fewer than this share of its control points. */
const WORTHWHILE = 0.8;

/** A polynomial spline that follows the strip at equal parameters, and has the same end rows. */
export function fittedStrip(strip: Strip, request: FitRequest): FittedStrip | undefined {
  const high = fitWithDegree(strip, request.tolerance < 1e-7 * request.size ? 7 : 5, request);
  const room = Math.min(high ? high.rows.length / WORTHWHILE : Infinity, request.room);
  return fitWithDegree(strip, 3, { ...request, room }) ?? high;
}

/** Least squares, halving the worst intervals until all are within the tolerance. */
function fitWithDegree(strip: Strip, degree: number, request: FitRequest): FittedStrip | undefined {
  const source = kindOf(strip.spec.kind).basis(strip.spec, strip.rows.length);
  const repeats = repeatsOf(strip, source, degree);
  for (let breaks = source.breaks; ; ) {
    const knots = breaks.flatMap((at) => new Array<number>(repeats.get(at) ?? 1).fill(at));
    const count = knots.length - degree - 1;
    if (count > request.room) return undefined;
    const spec = { kind: "ah-spline", degree, alpha: 0, knots } as const;
    const basis = kindOf("ah-spline").basis(spec, count);
    const samples = breaks.slice(1).map((end, span) => {
      const start = breaks[span];
      const inside = request.seeds.filter((at) => at > start && at < end);
      const own = intervalAt(source.breaks, start);
      return [...subdivide([start, end], () => STEPS), ...inside].map((at) => ({
        at,
        row: rowAt(source, strip.rows, own, at),
      }));
    });
    const rows = solve(basis, samples);
    const errors = samples.map(
      (own, span) =>
        UNSEEN *
        Math.max(...own.map(({ at, row }) => shiftBetween(row, rowAt(basis, rows, span, at), request.size))),
    );
    const deviation = Math.max(...errors);
    if (deviation <= request.tolerance && hasPositiveWeights(rows)) return { spec, rows, deviation };
    // An error spills into its neighbours, which often need no knot once the worst has its own.
    const least = Math.min(Math.max(deviation / 8, request.tolerance), deviation);
    const finer = [...new Set(subdivide(breaks, (span) => (errors[span] >= least ? 2 : 1)))];
    if (finer.length === breaks.length) return undefined;
    breaks = finer;
  }
}

/** How often each of the source's breaks stands as a knot, for the fit to be no smoother there than it is. */
function repeatsOf({ spec, rows }: Strip, { breaks }: Basis, degree: number): Map<number, number> {
  const repeats = new Map(breaks.map((at) => [at, degree + 1]));
  if (spec.kind !== "ah-spline") return repeats;
  const knots = knotsOf(spec, rows.length);
  for (const at of breaks.slice(1, -1)) {
    const smoothness = spec.degree - (knots.lastIndexOf(at) - knots.indexOf(at) + 1);
    repeats.set(at, Math.max(degree - smoothness, 1));
  }
  return repeats;
}

function solve(basis: Basis, samples: { at: number; row: Row }[][]): Row[] {
  const [first, last] = [samples[0][0].row, samples[samples.length - 1][STEPS].row];
  const system = new BandedLeastSquares(basis.count, basis.width, first.length, false);
  system.pin(0, first);
  system.pin(basis.count - 1, last);
  for (const [span, own] of samples.entries()) {
    for (const { at, row } of own) system.add(basis.firstActive(span), valuesAt(basis, span, at), row);
  }
  return system.solve();
}
