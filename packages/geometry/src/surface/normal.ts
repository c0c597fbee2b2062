import { binomials } from "../bernstein/binomial.ts";
import { add, norm } from "../numeric/vector.ts";
import { APPROACH_SLOPE, cross, inward, regularity, times, unit } from "./tangents.ts";
import type { Point3, Surface } from "./types.ts";

const REGULAR = 1e-4;
/** Terms of each tangent's series: enough for three lines of a net that have collapsed into one point. */
const TERMS = 4;
/** A term this much smaller than the next one decides the direction only within rounding of the point. */
const OUTWEIGHED = 1e-8;
const ROUNDING = 256 * Number.EPSILON;

/**
 * The unit vector along the cross product of the derivatives by u and by v. Where that vanishes, as at a pole,
 * it is the limit from inside the patch. A patch with no area has no normal, and gives `[0, 0, 0]`.
 */
export function normal(surface: Surface, u: number, v: number): Point3 {
  const alongU = surface.derivative(u, v, 1, 0);
  const alongV = surface.derivative(u, v, 0, 1);
  if (regularity(surface, alongU, alongV) > REGULAR) return unit(cross(unit(alongU), unit(alongV)));
  return limitingNormal(surface, u, v);
}

/** The first term that counts in the Taylor series of the cross product, along a line into the patch. */
function limitingNormal(surface: Surface, u: number, v: number): Point3 {
  const [stepU, stepV] = [inward(surface, "u", u), APPROACH_SLOPE * inward(surface, "v", v)];
  const seriesOf = (orderU: number, orderV: number, length: number): Point3[] => {
    let factor = length;
    return Array.from({ length: TERMS }, (_, k) => {
      factor /= Math.max(k, 1);
      const parts = Array.from(binomials(k), (count, i) =>
        times(
          surface.derivative(u, v, orderU + i, orderV + k - i),
          factor * count * stepU ** i * stepV ** (k - i),
        ),
      );
      return parts.reduce((sum, part) => add(sum, part) as Point3);
    });
  };
  const alongU = seriesOf(1, 0, Math.abs(stepU));
  const alongV = seriesOf(0, 1, Math.abs(stepV));
  const noise = ROUNDING * (norm(surface.point(u, v)) + Math.max(norm(alongU[1]), norm(alongV[1])));
  const terms = Array.from({ length: 2 * TERMS - 1 }, () => ({ sum: [0, 0, 0] as Point3, doubt: 0 }));
  alongU.forEach((a, i) => {
    alongV.forEach((b, j) => {
      const term = terms[i + j];
      term.sum = add(term.sum, cross(a, b)) as Point3;
      term.doubt += noise * (norm(a) + norm(b)) + ROUNDING * norm(a) * norm(b);
    });
  });
  const leading = terms.find(({ sum, doubt }, k) => {
    const next = terms[k + 1];
    return norm(sum) > doubt + (next ? OUTWEIGHED * norm(next.sum) : 0);
  });
  return leading ? unit(leading.sum) : [0, 0, 0];
}
