import { alphaRange } from "../../spec/validate.ts";
import type { AlphaSpec, Alphas, Spans } from "./spans.ts";
import { alphaAt, SLACKEST, TAUTEST, tensionOf } from "./tension.ts";

/** The alphas that some tensions, each from `low` to `high`, give a curve. */
export interface Family {
  readonly present: number[];
  readonly low: number;
  readonly high: number;
  /** The spans on which a solution is sought. */
  readonly spans: readonly number[];
  moves(interval: number): boolean;
  alphas(tensions: readonly number[]): Alphas;
  spec(tensions: readonly number[]): AlphaSpec;
}

/** One alpha for every interval. */
export function singleFamily(spans: Spans): Family {
  const { spec, lengths } = spans;
  const longest = Math.max(...lengths);
  const present = tensionOf(spans.present(lengths.indexOf(longest)) * longest);
  const kept = Array.isArray(spec.alpha) ? undefined : (spec.alpha ?? 0);
  const alpha = (x: number): number => (x === present && kept !== undefined ? kept : alphaAt(x, longest));
  return {
    present: [present],
    low: "degree" in spec || alphaRange(spec)[0] < 0 ? SLACKEST : 0,
    high: TAUTEST,
    spans: spans.intervals.map((_, span) => span),
    moves: () => true,
    alphas:
      ([x]) =>
      () =>
        alpha(x),
    spec: ([x]) => (alpha(x) === kept ? spec : { ...spec, alpha: alpha(x) }),
  };
}

/** One step of tension, shared by every interval, or by those that shape the span `centre`. */
export function shiftFamily(spans: Spans, centre?: number): Family {
  const all = centre === undefined ? spans.lengths.keys() : spans.window(centre);
  const tensions = presentTensions(spans, [...all]);
  const origin = tensions.get(spans.intervals[centre ?? 0]) ?? 0;
  const alphas =
    ([x]: readonly number[]): Alphas =>
    (interval) => {
      const tension = tensions.get(interval);
      if (tension === undefined || x === origin) return spans.present(interval);
      return alphaAt(tension - origin + x, spans.lengths[interval]);
    };
  return {
    present: [origin],
    low: SLACKEST - (Math.max(...tensions.values()) - origin),
    high: TAUTEST - (Math.min(...tensions.values()) - origin),
    spans: spans.intervals.flatMap((interval, span) => (tensions.has(interval) ? [span] : [])),
    moves: (interval) => tensions.has(interval),
    alphas,
    spec: (x) => (x[0] === origin ? spans.spec : listed(spans, alphas(x))),
  };
}

/** A tension of its own for each interval that shapes one span. */
export function freeFamily(spans: Spans, span: number): Family {
  const tensions = presentTensions(spans, spans.window(span));
  const intervals = [...tensions.keys()];
  const alphas =
    (x: readonly number[]): Alphas =>
    (interval) => {
      const tension = x[intervals.indexOf(interval)];
      return tension === tensions.get(interval)
        ? spans.present(interval)
        : alphaAt(tension, spans.lengths[interval]);
    };
  return {
    present: [...tensions.values()],
    low: SLACKEST,
    high: TAUTEST,
    spans: [span],
    moves: (interval) => tensions.has(interval),
    alphas,
    spec: (x) => listed(spans, alphas(x)),
  };
}

function presentTensions({ lengths, present }: Spans, intervals: number[]): Map<number, number> {
  return new Map(intervals.filter((i) => lengths[i] > 0).map((i) => [i, tensionOf(present(i) * lengths[i])]));
}

function listed({ spec, lengths }: Spans, alphas: Alphas): AlphaSpec {
  return "degree" in spec
    ? { ...spec, alpha: lengths.map((_, i) => alphas(i)) }
    : { ...spec, alpha: alphas(0) };
}
