/** `cosh(α/2)` or `cos(α/2)`: the middle weight of a piece of degree 2 as a rational Bézier curve. */
export function conicWeight(alpha: number): number {
  return alpha < 0 ? Math.cos(alpha / 2) : Math.cosh(alpha / 2);
}
