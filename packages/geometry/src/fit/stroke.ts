import { intervalAt } from "../basis/basis.ts";
import { LIMITS } from "../limits.ts";
import type { Point } from "../spec/types.ts";
import type { Part } from "./assemble.ts";
import { Corridor } from "./corridor.ts";
import type { SplineOptions } from "./options.ts";
import { separation } from "./polyline.ts";
import { longestStep, SplineSpace, spread } from "./space.ts";

/** A spline fitted on some knots. */
interface Trial {
  readonly knots: number[];
  readonly points: Point[];
  /** The parameter of each data point. */
  readonly sites: number[];
  /** For each knot interval, its worst error as a share of what is allowed. */
  readonly errors: number[];
  readonly fits: boolean;
}

const MAX_ROUNDS = 60;
const MAX_CORRECTIONS = 8;

/** Fits one smooth stretch of data. A `closed` one repeats its first point at the end. */
export class StrokeFitter {
  readonly #data: readonly Point[];
  readonly #tolerance: number;
  readonly #options: Required<SplineOptions>;
  readonly #corridor: Corridor;
  #slides = true;

  constructor(data: readonly Point[], tolerance: number, options: Required<SplineOptions>) {
    this.#data = data;
    this.#tolerance = tolerance;
    this.#options = options;
    this.#corridor = new Corridor(data, tolerance);
  }

  /** Adds knots until the spline fits, then thins them. Nothing, if it never fits. */
  fit(): Part | undefined {
    let trial = this.#grow();
    if (!trial) {
      // Jitter as large as the tolerance can slide sites past each other, and then no knots will do.
      this.#slides = false;
      trial = this.#grow();
    }
    if (!trial) return undefined;
    const { knots, points } = this.#prune(this.#respace(trial));
    return { knots, points, periodic: this.#options.closed };
  }

  #grow(): Trial | undefined {
    const { closed, degree } = this.#options;
    const sites = distancesAlong(this.#data, this.#tolerance);
    let trial = this.#try(spread([0, sites[sites.length - 1]], [1], closed ? 4 : 1), sites);
    const most = Math.min((this.#slides ? 2 : 8) * this.#data.length, LIMITS.points - degree);
    for (let round = 0; !trial.fits; round++) {
      const knots = halveWorst(trial);
      if (round === MAX_ROUNDS || knots.length > most) return undefined;
      // Sites that slid along a spline far from the data would mislead the next one.
      trial = this.#try(knots, Math.max(...trial.errors) > 4 ? sites : trial.sites);
    }
    return trial;
  }

  /** Tries ever fewer intervals, placed so that they err alike. */
  #respace(start: Trial): Trial {
    let best = start;
    for (let latest = start, misses = 0, cut = 0.2; misses < 3; ) {
      const count = Math.floor(best.errors.length * (1 - cut));
      if (count < (this.#options.closed ? 3 : 1)) break;
      const needs = latest.errors.map((error) => Math.max(error, 0.05) ** (1 / (this.#options.degree + 1)));
      latest = this.#try(spread(latest.knots, needs, count), best.sites);
      if (latest.fits) best = latest;
      else [misses, cut] = [misses + 1, cut / 2];
    }
    return best;
  }

  /** Drops every third knot at once, and puts back those beside which the fit then misses. */
  #prune(start: Trial): Trial {
    let best = start;
    for (let phase = 0; phase < 3 && best.errors.length > (this.#options.closed ? 4 : 1); phase++) {
      const { knots, sites } = best;
      const stays = (i: number): boolean => i % 3 !== phase || i === 0 || i === knots.length - 1;
      const fewer = knots.filter((_, i) => stays(i));
      const bold = this.#try(fewer, sites);
      const missed = (index: number): boolean => [-1, 0, 1].some((side) => bold.errors[index + side] > 1);
      const kept = knots.filter((knot, i) => stays(i) || missed(intervalAt(fewer, knot)));
      if (kept.length === knots.length) continue;
      const trial = bold.fits ? bold : this.#try(kept, sites);
      if (trial.fits) best = trial;
    }
    return best;
  }

  /** Alternates least squares with sliding each site toward its nearest point, while that promises a fit. */
  #try(knots: number[], from: readonly number[]): Trial {
    const { degree, alpha, closed } = this.#options;
    const space = new SplineSpace(knots, degree, alpha / longestStep(knots), closed);
    const sites = [...from];
    for (let round = 1, previous = Number.POSITIVE_INFINITY; ; round++) {
      const points = this.#solve(space, sites);
      const errors = this.#slide(space, points, sites);
      const worst = Math.max(...errors);
      const hopeless =
        !this.#slides || worst > 4 || worst * (worst / previous) ** (MAX_CORRECTIONS - round) > 1;
      if (worst <= 1 || hopeless || round === MAX_CORRECTIONS) {
        return { knots, points, sites, errors, fits: worst <= 1 };
      }
      previous = worst;
    }
  }

  #solve(space: SplineSpace, sites: readonly number[]): Point[] {
    const data = this.#data;
    const system = space.system(data[0].length);
    if (!this.#options.closed) {
      system.pin(0, data[0]);
      system.pin(space.basis.count - 1, data[data.length - 1]);
    }
    const guides = this.#corridor.guides(space, sites);
    for (let i = 0, next = 0; i < data.length; i++) {
      for (; next < guides.length && guides[next].u <= sites[i]; next++) {
        system.add(space.evaluate(guides[next].u), space.values, guides[next].point, guides[next].weight);
      }
      system.add(space.evaluate(sites[i]), space.values, data[i]);
    }
    return system.solve() as Point[];
  }

  /** Moves the sites, and returns each interval's error. Swinging out between the data counts as a miss. */
  #slide(space: SplineSpace, points: Point[], sites: number[]): number[] {
    const data = this.#data;
    const { breaks } = space.basis;
    const errors = new Array<number>(breaks.length - 1).fill(0);
    const note = (u: number, error: number): void => {
      const index = intervalAt(breaks, u);
      errors[index] = Math.max(errors[index], Number.isNaN(error) ? Number.POSITIVE_INFINITY : error);
    };
    for (let i = 0; i < data.length; i++) {
      const point = space.at(points, sites[i]);
      let miss = separation(point, data[i]);
      if (this.#slides && i > 0 && i < data.length - 1) {
        const limit = this.#tolerance + Math.abs(sites[i + 1] - sites[i - 1]) / 4;
        const step = Math.min(
          Math.max(stepToward(data[i], point, space.at(points, sites[i], 1)), -limit),
          limit,
        );
        const u = Math.min(Math.max(sites[i] + step, 0), sites[data.length - 1]);
        const nearer = separation(space.at(points, u), data[i]);
        if (nearer < miss) [sites[i], miss] = [u, nearer];
      }
      note(sites[i], miss / this.#tolerance);
    }
    if (errors.some((error) => error > 1)) return errors;
    return this.#corridor.strays(space, points, sites).map((strays, index) => (strays ? 2 : errors[index]));
  }
}

function stepToward(target: Point, point: Point, velocity: Point): number {
  let product = 0;
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    product += (target[axis] - point[axis]) * velocity[axis];
    squared += velocity[axis] ** 2;
  }
  return product / squared || 0;
}

/** Distance along the data, measured in strides of a few tolerances: jitter would inflate shorter steps. */
function distancesAlong(data: readonly Point[], tolerance: number): number[] {
  const sites = [0];
  for (let i = 1, anchor = 0; i < data.length; i++) {
    sites.push(sites[i - 1] + separation(data[i - 1], data[i]));
    const stride = separation(data[anchor], data[i]);
    if (stride < 3 * tolerance) continue;
    const shrink = stride / (sites[i] - sites[anchor]) || 1;
    for (let k = anchor + 1; k <= i; k++) sites[k] = sites[anchor] + (sites[k] - sites[anchor]) * shrink;
    anchor = i;
  }
  return sites;
}

/** An interval's error spills into its neighbours, so of those that miss only the locally worst are halved. */
function halveWorst({ knots, errors }: Trial): number[] {
  const result = [knots[0]];
  errors.forEach((error, i) => {
    const middle = (knots[i] + knots[i + 1]) / 2;
    const worst = error > 1 && error >= 0.7 * Math.max(errors[i - 1] ?? 0, errors[i + 1] ?? 0);
    if (worst && middle > knots[i] && middle < knots[i + 1]) result.push(middle);
    result.push(knots[i + 1]);
  });
  return result;
}
