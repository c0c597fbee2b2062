import { add, dot, scale, subtract } from "../../numeric/vector.ts";
import { solveGram } from "../../paths/convex.ts";
import { REACHED, SETTLED } from "../../paths/shape-parameters.ts";
import type { Point } from "../../spec/types.ts";
import type { Direction, Point3, Surface } from "../../surface/types.ts";
import { DIRECTIONS } from "../../t-spline/lines.ts";
import type { Setting } from "./dial.ts";
import type { Pair, SurfaceFamily } from "./family.ts";
import { acrossSurface, type Foot, footFrom, lineSearch, type Range } from "./foot.ts";

/** A member of the family, and a foot on it. */
export interface Attempt extends Foot {
  settings: Pair<Setting>;
}

/** One number that may change: its direction, and its place in that direction's setting. */
interface Unknown {
  side: number;
  index: number;
}

const LONGEST_STEP = 1.5;

/** Brings a family's surfaces toward a target. */
export class Pull {
  readonly present: Pair<Setting>;
  readonly #family: SurfaceFamily;
  readonly #target: Point3;
  readonly #size: number;
  readonly #ranges: Pair<Range>;
  readonly #unknowns: Unknown[];

  constructor(surface: Surface, family: SurfaceFamily, target: Point3, size: number, only?: Direction) {
    const { dials, closed } = family;
    this.present = [dials[0].present, dials[1].present];
    this.#family = family;
    this.#target = target;
    this.#size = size;
    this.#ranges = [
      { breaks: surface.breaks.u, closed: closed[0] },
      { breaks: surface.breaks.v, closed: closed[1] },
    ];
    this.#unknowns = DIRECTIONS.flatMap((direction, side) =>
      direction === (only ?? direction) ? dials[side].present.map((_, index) => ({ side, index })) : [],
    );
  }

  reaches({ distance }: Attempt): boolean {
    return distance <= REACHED * this.#size;
  }

  /** How far an attempt's settings are from the present ones. */
  change({ settings }: Attempt): number {
    return Math.hypot(...this.#offsets(settings));
  }

  foot(settings: Pair<Setting>, start: Pair<number>): Attempt {
    const surface = this.#family.member(settings, this.#target);
    return { ...footFrom(surface, this.#ranges, start, SETTLED * this.#size), settings };
  }

  /** Attempts spread over the family, the nearest to the target first. */
  spread(start: Pair<number>): Attempt[] {
    const [us, vs] = this.#family.dials.map((dial, side) =>
      this.#unknowns.some((unknown) => unknown.side === side) ? dial.spread : [dial.present],
    );
    return us.flatMap((u) => vs.map((v) => this.foot([u, v], start))).sort((a, b) => a.distance - b.distance);
  }

  /** Gauss-Newton on the settings alone, with the foot found anew after each step, as on a curve. */
  descend(start: Attempt): Attempt {
    let best = start;
    for (let round = 0; round < 40 && best.distance > 10 * SETTLED * this.#size; round++) {
      const before = best;
      const rates = this.#rates(best);
      best = this.#step(best, rates);
      // Out of reach, one direction at its best spoils each joint step, while the other has more to give.
      if (best.distance > 0.9 * before.distance && this.#unknowns[0]?.side !== this.#unknowns.at(-1)?.side) {
        for (const side of [0, 1]) {
          const own = rates.map((rate, k) => scale(rate, Number(this.#unknowns[k].side === side)));
          best = this.#step(best, own);
        }
      }
      if (best.distance > before.distance * (1 - 1e-5)) break;
    }
    return best;
  }

  /** One point leaves a curve of solutions or more. This slides along them, toward the present settings. */
  leastChange(solution: Attempt): Attempt {
    let [best, stride] = [solution, 1];
    for (let round = 0; round < 8 && this.#unknowns.length > 1; round++) {
      const [rates, offsets] = [this.#rates(best, false), this.#offsets(best.settings)];
      const motion = rates.reduce((sum, rate, k) => add(sum, scale(rate, offsets[k])), [0, 0, 0]);
      const slide = leastStep(rates, motion).map((step, k) => -step - offsets[k]);
      if (stride * Math.hypot(...slide) <= 0.01 * this.change(best)) break;
      const next = this.descend(this.#moved(best, slide, stride));
      if (this.reaches(next) && this.change(next) < this.change(best)) best = next;
      else stride /= 3;
    }
    return best;
  }

  #step(from: Attempt, rates: Point[]): Attempt {
    const step = leastStep(rates, from.point);
    const slope = rates.reduce((sum, rate, k) => sum + 2 * dot(rate, from.point) * step[k], 0);
    const longest = LONGEST_STEP / Math.max(...step.map(Math.abs));
    return lineSearch(from, (stride) => this.#moved(from, step, stride), slope, longest);
  }

  #moved(from: Attempt, step: number[], stride: number): Attempt {
    let { settings } = from;
    this.#unknowns.forEach((unknown, k) => {
      if (step[k] !== 0) settings = this.#nudged(settings, unknown, stride * step[k]);
    });
    return this.foot(settings, from.at);
  }

  #nudged(settings: Pair<Setting>, { side, index }: Unknown, by: number): Pair<Setting> {
    const { low, high } = this.#family.dials[side];
    const setting = settings[side].with(index, Math.min(Math.max(settings[side][index] + by, low), high));
    return side === 0 ? [setting, settings[1]] : [settings[0], setting];
  }

  #offsets(settings: Pair<Setting>): number[] {
    return this.#unknowns.map(({ side, index }) => settings[side][index] - this.present[side][index]);
  }

  /** How the foot moves across the surface with each unknown. One that is pressed on its bound gives nothing. */
  #rates(from: Attempt, pressing = true): Point[] {
    const across = acrossSurface(from, this.#ranges, REACHED * this.#size);
    return this.#unknowns.map((unknown) => {
      const { low, high } = this.#family.dials[unknown.side];
      const x = from.settings[unknown.side][unknown.index];
      // A slack alpha has few digits left above -π, so it needs a wider difference.
      const width = Math.min(1e-5 * Math.exp(Math.max(-2 * x, 0)), 1) * (x > high - 1e-4 ? -1 : 1);
      const { point } = this.#family.member(
        this.#nudged(from.settings, unknown, width),
        this.#target,
      )(...from.at);
      const motion = across(subtract(point, from.point));
      const rate = scale(motion, 1 / width);
      const blocked = pressing && (dot(rate, from.point) > 0 ? x <= low : x >= high);
      // A motion within rounding would turn an alpha that does nothing here.
      return blocked || Math.hypot(...motion) < 2e-15 * this.#size ? [0, 0, 0] : rate;
    });
  }
}

/** The least step in the unknowns that undoes a miss, or as much of it as they can. */
function leastStep(rates: readonly Point[], miss: Point): number[] {
  const strength = rates.reduce((sum, rate) => sum + dot(rate, rate), 0);
  if (strength === 0) return rates.map(() => 0);
  const force = solveGram(rates, 1e-9 * strength, miss);
  return rates.map((rate) => -dot(rate, force));
}
