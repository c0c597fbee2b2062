/** `(sinh x - x) / x³`, or `(x - sin x) / x³` for a negative `x`, without cancellation near 0. */
export function cubicRemainder(x: number): number {
  if (x > 3) return (Math.sinh(x) - x) / x ** 3;
  let sum = 1;
  for (let k = 31; k > 3; k -= 2) sum = 1 + (sum * x * Math.abs(x)) / (k * (k - 1));
  return sum / 6;
}

/** How much of the end derivative separates an AH cubic's end from its next control point: ⅓ at alpha 0. */
export function handleShare(alpha: number): number {
  const half = alpha / 2;
  if (half === 0) return 1 / 3;
  const sine = half > 0 ? Math.sinh(half) : Math.sin(half);
  return (2 * cubicRemainder(alpha)) / (sine / half) ** 2;
}
