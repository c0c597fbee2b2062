/** Below this an alpha changes nothing that a double can hold, and dividing by it would lose digits. */
export const LEAST_ALPHA = 1e-100;

/**
 * The rising function of degree 1 on 0 to 1, or its derivative: `s(t) / s(1)`, where `s(t)` is `sinh αt`, `t`
 * or `sin |α|t` by the sign of alpha. The falling one is its mirror image.
 */
export function risingHat(alpha: number, t: number, order: number): number {
  if (Math.abs(alpha) < LEAST_ALPHA) return order === 0 ? t : Number(order === 1);
  const even = order % 2 === 0;
  if (alpha < 0) {
    const wave = even ? Math.sin(-alpha * t) : Math.cos(alpha * t);
    return ((order % 4 < 2 ? wave : -wave) / Math.sin(-alpha)) * (-alpha) ** order;
  }
  // sinh itself overflows past 710, so the common factor e^α is taken out.
  const wave = even ? -Math.expm1(-2 * alpha * t) : 1 + Math.exp(-2 * alpha * t);
  return ((Math.exp(alpha * (t - 1)) * wave) / -Math.expm1(-2 * alpha)) * alpha ** order;
}
