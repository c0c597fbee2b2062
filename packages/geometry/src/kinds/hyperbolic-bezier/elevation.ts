import { basisFactors, factorRatio } from "./factors.ts";

/**
 * The two corner cuts that raise a hyperbolic Bézier curve from `degree` (`2m`) to `degree + 2`. Each is a
 * list `c` from 1 to 0 that adds one point: `P′[i] = (1 - c[i]) P[i - 1] + c[i] P[i]`.
 */
export function elevationRatios(degree: number, alpha: number): [first: number[], second: number[]] {
  const cut = (ups: number, power: number): number[] => {
    const factors = basisFactors(ups, degree / 2, alpha);
    const inner = factors.slice(1).map((own, i) => 1 / (1 + factorRatio(factors[i], own, power, alpha)));
    return [1, ...inner, 0];
  };
  return [cut(degree / 2, 1), cut(degree / 2 + 1, -1)];
}
