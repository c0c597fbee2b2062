import { deepFreeze } from "../curve/create.ts";
import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { Steps } from "../sample/steps.ts";
import { readInteger, readOutput, readWithin } from "../spec/fields.ts";
import type { Direction, Interval, Point3, Surface, TSplineSpec } from "../surface/types.ts";
import { evaluatePatch, type Target } from "./evaluate.ts";
import type { Layout } from "./layout.ts";
import { readLayout, readTSpline } from "./read.ts";
import { Run, runsOf } from "./runs.ts";

const result = new Float64Array(3);

/** Validates and copies the spec, or throws a `GeometryError`. */
export function createTSpline(spec: TSplineSpec): Surface {
  return new TSpline(readTSpline(spec));
}

class TSpline implements Surface {
  readonly domain: Readonly<Record<Direction, Interval>>;
  readonly breaks: Readonly<Record<Direction, readonly number[]>>;
  readonly #spec: TSplineSpec;
  readonly #layout: Layout;

  constructor(spec: TSplineSpec) {
    this.#spec = spec;
    this.#layout = readLayout(spec.mesh);
    const [u, v] = this.#layout.lattice.lines.map(({ breaks }) => breaks);
    this.breaks = Object.freeze({ u, v });
    this.domain = deepFreeze({ u: [u[0], u[u.length - 1]], v: [v[0], v[v.length - 1]] });
  }

  get spec(): TSplineSpec {
    return deepFreeze(this.#spec);
  }

  point(u: number, v: number): Point3 {
    return this.derivative(u, v, 0, 0);
  }

  derivative(u: number, v: number, orderU: number, orderV: number): Point3 {
    readInteger("orderU", orderU, 0, LIMITS.derivativeOrder);
    readInteger("orderV", orderV, 0, LIMITS.derivativeOrder);
    const { alpha = 0, beta = 0 } = this.#spec;
    const { profiles } = this.#layout;
    const runU = new Run(profiles[0], alpha, [readWithin("u", u, ...this.domain.u)]);
    const runV = new Run(profiles[1], beta, [readWithin("v", v, ...this.domain.v)]);
    const patch = this.#layout.patch(runU.span, runV.span);
    evaluatePatch(this.#spec, patch, runU, runV, { orderU, orderV, countV: 1, out: result });
    if (!Number.isFinite(result[0] + result[1] + result[2])) {
      throw new GeometryError("order", `must be lower: the derivative at ${u}, ${v} overflows a double`);
    }
    return [result[0], result[1], result[2]];
  }

  grid(countU: number, countV: number, out?: Float64Array): Float64Array {
    readInteger("countU", countU, 2, LIMITS.samples);
    const size = sizeOfGrid(countU, readInteger("countV", countV, 2, LIMITS.samples));
    const target = { orderU: 0, orderV: 0, countV, out: readOutput(out, size) };
    return this.#fill(evenly(this.breaks.u, countU), evenly(this.breaks.v, countV), target);
  }

  gridAt(us: ArrayLike<number>, vs: ArrayLike<number>, orderU = 0, orderV = 0): Float64Array {
    readInteger("orderU", orderU, 0, 2);
    readInteger("orderV", orderV, 0, 2);
    const countU = readInteger("us.length", us?.length, 0, LIMITS.samples);
    const countV = readInteger("vs.length", vs?.length, 0, LIMITS.samples);
    const target = { orderU, orderV, countV, out: new Float64Array(sizeOfGrid(countU, countV)) };
    const within = (field: string, list: ArrayLike<number>, [start, end]: Interval): number[] =>
      Array.from(list, (value) => readWithin(field, value, start, end));
    return this.#fill(within("us", us, this.domain.u), within("vs", vs, this.domain.v), target);
  }

  reach(index: number): Record<Direction, Interval>[] {
    readInteger("index", index, 0, this.#spec.points.length - 1);
    const [us, vs] = this.#layout.profiles.map((profiles) => profiles.support(index));
    return us.flatMap((u) => vs.map((v) => ({ u, v })));
  }

  #fill(us: number[], vs: number[], target: Target): Float64Array {
    const layout = this.#layout;
    const runsV = runsOf(layout.profiles[1], this.#spec.beta ?? 0, vs);
    for (const runU of runsOf(layout.profiles[0], this.#spec.alpha ?? 0, us)) {
      for (const runV of runsV)
        evaluatePatch(this.#spec, layout.patch(runU.span, runV.span), runU, runV, target);
    }
    return target.out;
  }
}

function evenly(breaks: readonly number[], count: number): number[] {
  const steps = new Steps(breaks, count);
  return Array.from({ length: count }, (_, i) => steps.at(i));
}

function sizeOfGrid(countU: number, countV: number): number {
  if (countU * countV <= LIMITS.samples) return countU * countV * 3;
  throw new GeometryError("grid", `must have at most ${LIMITS.samples} points, got ${countU} × ${countV}`);
}
