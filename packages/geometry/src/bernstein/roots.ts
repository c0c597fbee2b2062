import { findRoot } from "../numeric/roots.ts";
import { cutAt, type Polynomial, valueAt } from "./algebra.ts";

/** How closely a parameter between 0 and 1 is worth finding. */
export const RESOLUTION = Number.EPSILON / 2;

/** 0, 1 and every place between where one of the polynomials changes sign, in order. */
export function signBreaks(polynomials: readonly Polynomial[]): number[] {
  const roots = [0];
  for (const p of polynomials) isolate(p, 0, 1, roots);
  roots.push(1);
  if (roots.length === 2) return roots;
  return roots.sort((a, b) => a - b).filter((t, i) => i === 0 || t > roots[i - 1]);
}

/** A bound on the number of roots strictly between 0 and 1, by Descartes' rule. */
export function signChanges(p: Polynomial): number {
  let changes = 0;
  let previous = 0;
  for (let k = 0; k < p.length; k++) {
    if (p[k] === 0) continue;
    if (previous !== 0 && previous < 0 !== p[k] < 0) changes++;
    previous = p[k];
  }
  return changes;
}

function isolate(p: Polynomial, from: number, to: number, roots: number[]): void {
  const changes = signChanges(p);
  if (changes === 0) return;
  const middle = (from + to) / 2;
  if (to - from <= 4 * RESOLUTION) {
    roots.push(middle);
  } else if (changes === 1 && p[0] !== 0 && p[p.length - 1] !== 0) {
    roots.push(from + (to - from) * findRoot((t) => valueAt(p, t), 0, 1, RESOLUTION));
  } else {
    const [before, after] = cutAt(p, 0.5);
    if (after[0] === 0) roots.push(middle);
    isolate(before, from, middle, roots);
    isolate(after, middle, to, roots);
  }
}
