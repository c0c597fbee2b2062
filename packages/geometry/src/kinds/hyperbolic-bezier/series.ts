import { LIMITS } from "../../limits.ts";

/** The Taylor series of the two ratios by which corners are cut, in turn. */
const leading = new Float64Array(LIMITS.derivativeOrder + 1);
const trailing = new Float64Array(LIMITS.derivativeOrder + 1);

/** The slope of the leading ratio. Up to `t` = ½ nothing in the basis changes faster than `degree` times it. */
export function leadingSlope(alpha: number, t: number): number {
  return (alpha / -Math.expm1(-alpha)) * Math.exp(-alpha * t);
}

/**
 * Writes the first `terms` Taylor coefficients at `t` of the first function, then of the next, and so on.
 * It runs the corner cutting on series: the closed forms overflow, and their derivatives cancel at a small alpha.
 */
export function basisSeries(
  degree: number,
  alpha: number,
  t: number,
  terms: number,
  out: Float64Array,
): void {
  const whole = Math.expm1(-alpha);
  const passed = Math.expm1(-alpha * t) / whole;
  const ahead = Math.expm1(-alpha * (1 - t)) / whole;
  leading[0] = passed;
  trailing[0] = passed * Math.exp(-alpha * (1 - t));
  for (let k = 1; k < terms; k++) {
    leading[k] = k === 1 ? leadingSlope(alpha, t) : (leading[k - 1] * -alpha) / k;
    trailing[k] = k === 1 ? leadingSlope(alpha, 1 - t) : (trailing[k - 1] * alpha) / k;
  }
  // Each ratio's complement is the other's mirror image, which keeps its digits where `1 - ratio` would not.
  const leadingRest = ahead * Math.exp(-alpha * t);
  out.fill(0, 0, (degree + 1) * terms);
  out[0] = 1;
  for (let round = 1; round < degree; round += 2) {
    cutCorners(out, round, terms, leading, leadingRest);
    cutCorners(out, round + 1, terms, trailing, ahead);
  }
}

/** One round, in place: function `i` becomes `(1 - ratio)` times itself plus `ratio` times function `i - 1`. */
function cutCorners(
  series: Float64Array,
  last: number,
  terms: number,
  ratio: Float64Array,
  rest: number,
): void {
  for (let own = last * terms; own >= 0; own -= terms) {
    for (let k = terms - 1; k >= 0; k--) {
      let sum = rest * series[own + k];
      for (let j = 1; j <= k; j++) sum -= ratio[j] * series[own + k - j];
      if (own > 0) for (let j = 0; j <= k; j++) sum += ratio[j] * series[own - terms + k - j];
      series[own + k] = sum;
    }
  }
}
