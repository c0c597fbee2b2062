import { alphaRange, type CurveSpec, LIMITS } from "@tautline/geometry";

/** Tension runs from `SLACK` through 0, the plain curve, to 1. */
const SLACK = -0.4;

/** Alpha times interval length at which a curve has gone about half way to its control polygon. */
const HALF_WAY = 8;

export interface TensionScale {
  readonly min: number;
  toAlpha(tension: number): number;
  toTension(alpha: number): number;
}

/** A curve's distance from its polygon falls as 1/alpha, so this scale moves it evenly. */
export function tensionScale(spec: CurveSpec): TensionScale {
  const [least, most] = alphaRange(spec);
  const half = (HALF_WAY * most) / LIMITS.alphaLength;
  const top = most / (most + half);
  return {
    min: least < 0 ? SLACK : 0,
    toAlpha(tension) {
      const alpha = tension < 0 ? (least * tension) / SLACK : (half * tension * top) / (1 - tension * top);
      return Math.min(most, Math.max(least, Number(alpha.toPrecision(3))));
    },
    toTension: (alpha) => (alpha < 0 ? (SLACK * alpha) / least : alpha / (alpha + half) / top),
  };
}
