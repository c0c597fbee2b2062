import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";

/** An interval's length is a rounded difference of knots, which must not push a product past the limit. */
const ROUNDING_ALLOWANCE = 1 + 1e-9;

/** The bound of -π is itself excluded, so a range with both ends usable stops just short of it. */
const SLACKEST = -0.999 * Math.PI;

/** The rule that `alpha` breaks on an interval of this length, if any. */
export function brokenAlphaRule(alpha: number, length: number): string | undefined {
  const product = alpha * length;
  if (product > -Math.PI && product <= LIMITS.alphaLength * ROUNDING_ALLOWANCE) return undefined;
  const bound = product < 0 ? "greater than -π (-pi)" : `at most ${LIMITS.alphaLength}`;
  return `times the interval length must be ${bound}, got ${alpha} × ${length}`;
}

export function checkAlpha(alpha: number, length: number): number {
  const rule = brokenAlphaRule(alpha, length);
  if (rule) throw new GeometryError("alpha", rule);
  return alpha;
}

/** The least and the greatest usable alpha on an interval of this length. */
export function signedAlphaRange(length: number): [number, number] {
  return [
    Math.max(SLACKEST / length, -LIMITS.magnitude),
    Math.min(LIMITS.alphaLength / length, LIMITS.magnitude),
  ];
}
