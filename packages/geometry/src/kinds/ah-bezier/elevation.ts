import { conicWeight } from "../ah-spline/conic.ts";
import { sectionMasses } from "../ah-spline/section.ts";

/**
 * The `degree + 2` ratios `c` that raise an AH Bézier curve by one degree:
 * `P′[i] = (1 - c[i]) P[i - 1] + c[i] P[i]`. They run from 1 to 0, and the list reversed is `1 - c`.
 * Degree 1 is a line whatever its alpha, so there they hold for a result with alpha 0.
 */
export function elevationRatios(degree: number, alpha: number): number[] {
  if (degree === 1) return [1, 0.5, 0];
  const masses = sectionMasses(alpha, degree + 1);
  const ratios = [1];
  for (let i = 1; i <= degree; i++) {
    // The last is a product too. As `1 - c[1]` it would be noise at a large alpha, which splines magnify.
    let ratio = i === degree ? 0.5 / conicWeight(alpha) ** 2 : 1;
    for (let r = 1; r <= Math.min(i, degree - 1); r++) {
      ratio *= masses[degree - r][i - r] / masses[degree - r - 1][i - r];
    }
    ratios.push(Math.min(ratio, 1));
  }
  return [...ratios, 0];
}
