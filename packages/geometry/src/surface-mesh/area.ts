import { cross } from "../measure/direction.ts";
import type { Interval, Surface } from "../surface/types.ts";
import { gradedSteps, pointAt } from "./samples.ts";

interface Panel {
  readonly u: Interval;
  readonly v: Interval;
  readonly area: number;
  /** The size of the integrand's last two Legendre terms each way: the error is about their square. */
  readonly tailU: number;
  readonly tailV: number;
}

/** Gauss–Legendre's twelve points, and the factors that give the two last terms from them. */
const RULE = [
  [0.1252334085114689, 0.2491470458134028],
  [0.3678314989981802, 0.2334925365383548],
  [0.5873179542866175, 0.2031674267230659],
  [0.7699026741943047, 0.1600783285433462],
  [0.9041172563704749, 0.1069393259953184],
  [0.9815606342467192, 0.0471753363865118],
]
  .flatMap(([x, weight]) => [-x, x].map((node) => ({ node, weight })))
  .sort((a, b) => a.node - b.node)
  .map(({ node, weight }) => ({ node, weight, tails: [10, 11].map((n) => (n + 0.5) * legendre(n, node)) }));

/** Along a fold the integrand has a kink, which no number of halvings would settle. */
const MOST_HALVINGS = 10_000;

/** The area, to about 1e-9 of itself; less closely where the surface folds flat on itself. */
export function surfaceArea(surface: Surface): number {
  const [us, vs] = [gradedSteps(surface, "u", 1), gradedSteps(surface, "v", 1)];
  let panels = us.slice(1).flatMap((end, i) => integrate(surface, [us[i], end], vs));
  const areaOf = (some: Panel[]): number => some.reduce((sum, { area }) => sum + area, 0);
  const negligible = 1e-12 * areaOf(panels);
  const tailOf = ({ tailU, tailV }: Panel): number => Math.max(tailU, tailV);
  for (let left = MOST_HALVINGS; ; ) {
    const rough = panels.filter((panel) => tailOf(panel) > Math.max(1e-7 * panel.area, negligible));
    const worst = new Set(rough.sort((a, b) => tailOf(b) - tailOf(a)).slice(0, Math.ceil(left / 2)));
    if (worst.size === 0) return areaOf(panels);
    left -= worst.size;
    panels = panels.flatMap((panel) => (worst.has(panel) ? halve(surface, panel) : panel));
  }
}

function halve(surface: Surface, { u, v, tailU, tailV }: Panel): Panel[] {
  if (tailV > tailU) return integrate(surface, u, [v[0], (v[0] + v[1]) / 2, v[1]]);
  const middle = (u[0] + u[1]) / 2;
  return [...integrate(surface, [u[0], middle], v), ...integrate(surface, [middle, u[1]], v)];
}

/** A row of panels, one between each two of `sides`. */
function integrate(surface: Surface, u: Interval, sides: number[]): Panel[] {
  const nodesOf = ([from, to]: Interval): number[] =>
    RULE.map(({ node }) => from + ((1 + node) / 2) * (to - from));
  const intervals = sides.slice(1).map((end, j): Interval => [sides[j], end]);
  const [us, vs] = [nodesOf(u), intervals.flatMap(nodesOf)];
  const [alongU, alongV] = [surface.gridAt(us, vs, 1, 0), surface.gridAt(us, vs, 0, 1)];
  return intervals.map((v, panel) => {
    const scale = ((u[1] - u[0]) * (v[1] - v[0])) / 4;
    const [rows, columns] = [RULE.map(() => 0), RULE.map(() => 0)];
    for (let i = 0; i < RULE.length; i++) {
      for (let j = 0; j < RULE.length; j++) {
        const at = i * vs.length + panel * RULE.length + j;
        const [x, y, z] = cross(pointAt(alongU, at), pointAt(alongV, at));
        const part = scale * RULE[i].weight * RULE[j].weight * Math.hypot(x, y, z);
        rows[i] += part;
        columns[j] += part;
      }
    }
    return {
      u,
      v,
      area: rows.reduce((sum, part) => sum + part),
      tailU: lastTerms(rows),
      tailV: lastTerms(columns),
    };
  });
}

function lastTerms(parts: number[]): number {
  const term = (n: number): number => parts.reduce((sum, part, i) => sum + part * RULE[i].tails[n], 0);
  return Math.abs(term(0)) + Math.abs(term(1));
}

function legendre(degree: number, x: number): number {
  let [before, value] = [1, x];
  for (let n = 2; n <= degree; n++)
    [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
  return value;
}
