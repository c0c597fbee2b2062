import { binomials } from "../../bernstein/binomial.ts";

/** The number `scaled · x^power`, with `x = e^(α/2)`. Multiplied out, it would overflow. */
export interface Factor {
  readonly scaled: number;
  readonly power: number;
}

/**
 * The coefficients of `(1 + xz)^ups (1 + z/x)^downs`. With `m` of each they are, up to a common multiple,
 * the factors that make the basis on `2m + 1` points sum to 1.
 */
export function basisFactors(ups: number, downs: number, alpha: number): Factor[] {
  return Array.from({ length: ups + downs + 1 }, (_, i) => {
    const most = Math.min(i, ups);
    let scaled = 0;
    for (let j = Math.max(i - downs, 0); j <= most; j++) {
      scaled += binomials(ups)[j] * binomials(downs)[i - j] * Math.exp(alpha * (j - most));
    }
    return { scaled, power: 2 * most - i };
  });
}

/** `x^power · above / below`. */
export function factorRatio(above: Factor, below: Factor, power: number, alpha: number): number {
  return (above.scaled / below.scaled) * Math.exp((alpha / 2) * (power + above.power - below.power));
}

/** The logarithms of the weights that make the curve a rational Bézier curve. Those at the ends are 0. */
export function logWeights(degree: number, alpha: number): number[] {
  return basisFactors(degree / 2, degree / 2, alpha).map(
    ({ scaled, power }, i) => Math.log(scaled / binomials(degree)[i]) + (alpha / 2) * power,
  );
}
