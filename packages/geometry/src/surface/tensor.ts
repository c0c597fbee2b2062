import type { Basis } from "../basis/basis.ts";
import { deepFreeze } from "../curve/create.ts";
import { GeometryError } from "../error.ts";
import { kindOf } from "../kinds/table.ts";
import { LIMITS } from "../limits.ts";
import { Steps } from "../sample/steps.ts";
import { readInteger, readOutput } from "../spec/fields.ts";
import { writeGrid } from "./grid.ts";
import { type PackedNet, packTensor } from "./packed-net.ts";
import { writePartials } from "./partials.ts";
import { type Table, tabulate } from "./table.ts";
import type { Direction, Interval, Point3, Surface, TensorSpec } from "./types.ts";

type Both<Value> = Readonly<Record<Direction, Value>>;

const result = new Float64Array(3);

/** The product of two bases, from a spec that `readTensor` has passed. Nothing is computed until it is asked for. */
export class TensorSurface implements Surface {
  readonly #spec: TensorSpec;
  #madeBases: Both<Basis> | undefined;
  #madeNet: PackedNet | undefined;

  constructor(spec: TensorSpec) {
    this.#spec = spec;
  }

  get spec(): TensorSpec {
    return deepFreeze(this.#spec);
  }

  get domain(): Both<Interval> {
    const { u, v } = this.#bases;
    return { u: domainOf(u), v: domainOf(v) };
  }

  get breaks(): Both<readonly number[]> {
    const { u, v } = this.#bases;
    return { u: u.breaks, v: v.breaks };
  }

  point(u: number, v: number): Point3 {
    return this.derivative(u, v, 0, 0);
  }

  derivative(u: number, v: number, orderU: number, orderV: number): Point3 {
    writePartials(this.#net, this.#table("u", [u], orderU), this.#table("v", [v], orderV), result);
    if (!Number.isFinite(result[0] + result[1] + result[2])) {
      const rule = `must be lower: derivative ${orderU}, ${orderV} at ${u}, ${v} overflows a double`;
      throw new GeometryError(orderU >= orderV ? "orderU" : "orderV", rule);
    }
    return [result[0], result[1], result[2]];
  }

  grid(countU: number, countV: number, out?: Float64Array): Float64Array {
    readInteger("countU", countU, 2, LIMITS.samples / 2);
    const size = 3 * countU * readInteger("countV", countV, 2, Math.floor(LIMITS.samples / countU));
    const points = readOutput(out, size);
    const [us, vs] = [evenSteps(this.#bases.u, countU), evenSteps(this.#bases.v, countV)];
    writeGrid(this.#net, this.#table("u", us, 0), this.#table("v", vs, 0), points);
    return points;
  }

  gridAt(us: ArrayLike<number>, vs: ArrayLike<number>, orderU = 0, orderV = 0): Float64Array {
    const countU = readInteger("us.length", us?.length, 0, LIMITS.samples);
    const countV = readInteger("vs.length", vs?.length, 0, Math.floor(LIMITS.samples / (countU || 1)));
    const [u, v] = [this.#table("u", us, orderU), this.#table("v", vs, orderV)];
    const out = new Float64Array(3 * countU * countV);
    (orderU + orderV === 0 ? writeGrid : writePartials)(this.#net, u, v, out);
    return out;
  }

  reach(index: number): Both<Interval>[] {
    const { u, v } = this.#bases;
    readInteger("index", index, 0, u.count * v.count - 1);
    const alongV = supportOf(v, index % v.count);
    return supportOf(u, Math.floor(index / v.count)).flatMap((inU) =>
      alongV.map((inV) => ({ u: inU, v: inV })),
    );
  }

  get #bases(): Both<Basis> {
    const { u, v, points } = this.#spec;
    this.#madeBases ??= {
      u: kindOf(u.kind).basis(u, points.length),
      v: kindOf(v.kind).basis(v, points[0].length),
    };
    return this.#madeBases;
  }

  get #net(): PackedNet {
    this.#madeNet ??= packTensor(this.#spec, this.#bases.u, this.#bases.v);
    return this.#madeNet;
  }

  #table(direction: Direction, parameters: ArrayLike<number>, order: number): Table {
    readInteger(direction === "u" ? "orderU" : "orderV", order, 0, LIMITS.derivativeOrder);
    return tabulate(this.#bases[direction], direction, parameters, order);
  }
}

function domainOf({ breaks }: Basis): Interval {
  return [breaks[0], breaks[breaks.length - 1]];
}

function evenSteps({ breaks }: Basis, count: number): number[] {
  const steps = new Steps(breaks, count);
  const parameters: number[] = [];
  for (let i = 0; i < count; i++) parameters.push(steps.at(i));
  return parameters;
}

/** The runs of spans on which a function is active. */
function supportOf(basis: Basis, index: number): Interval[] {
  const { breaks, count, width } = basis;
  const runs: Interval[] = [];
  for (let span = 0; span < breaks.length - 1; span++) {
    if ((index - basis.firstActive(span) + count) % count >= width) continue;
    const last = runs.at(-1);
    if (last?.[1] === breaks[span]) last[1] = breaks[span + 1];
    else runs.push([breaks[span], breaks[span + 1]]);
  }
  return runs;
}
