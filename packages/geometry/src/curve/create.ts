import { type Basis, intervalAt } from "../basis/basis.ts";
import { GeometryError } from "../error.ts";
import { kindOf } from "../kinds/table.ts";
import { LIMITS } from "../limits.ts";
import { sampleEvenly } from "../sample/sample.ts";
import { readInteger, readOutput, readWithin } from "../spec/fields.ts";
import type { CurveSpec, Point } from "../spec/types.ts";
import { validateSpec } from "../spec/validate.ts";
import { applyWeights, blend, blendCell, type ControlNet, packNet } from "./control-net.ts";
import type { Curve, CurveCell } from "./curve.ts";
import { differentiate } from "./derivative.ts";

const values = new Float64Array(LIMITS.degree + 1);
const result = new Float64Array(3);

/** Validates and copies the spec, or throws a `GeometryError`. All else is computed span by span, on demand. */
export function createCurve(spec: CurveSpec): Curve {
  return new BasisCurve(validateSpec(spec));
}

/** What the package's own algorithms work on. Reading `spec` instead would freeze it, and build both again. */
export function partsOf(curve: Curve): { basis: Basis; net: ControlNet } {
  return BasisCurve.partsOf(curve instanceof BasisCurve ? curve : new BasisCurve(validateSpec(curve.spec)));
}

class BasisCurve implements Curve {
  readonly #spec: CurveSpec;
  #madeBasis: Basis | undefined;
  #madeNet: ControlNet | undefined;

  constructor(spec: CurveSpec) {
    this.#spec = spec;
  }

  static partsOf(curve: BasisCurve): { basis: Basis; net: ControlNet } {
    return { basis: curve.#basis, net: curve.#net };
  }

  // Freezing costs more than the copy did, so it waits until someone could write to the spec.
  get spec(): CurveSpec {
    return deepFreeze(this.#spec);
  }

  get domain(): [number, number] {
    const { breaks } = this.#basis;
    return [breaks[0], breaks[breaks.length - 1]];
  }

  get dimension(): 2 | 3 {
    return this.#spec.points[0].length;
  }

  point(u: number): Point {
    blend(this.#net, this.#evaluate(u), values, result, 0);
    return this.#result();
  }

  derivative(u: number, order = 1): Point {
    if (readInteger("order", order, 0, LIMITS.derivativeOrder) === 0) return this.point(u);
    const index = this.#spanAt(u);
    const first = this.#basis.firstActive(index);
    differentiate(this.#net, first, this.#basis.span(index), this.#fraction(index, u), order, result);
    const derivative = this.#result();
    if (!derivative.every(Number.isFinite)) {
      throw new GeometryError("order", `must be lower: derivative ${order} at u = ${u} overflows a double`);
    }
    return derivative;
  }

  basis(u: number): number[] {
    const { count, width } = this.#basis;
    const first = this.#evaluate(u);
    const all = new Array<number>(count).fill(0);
    for (let i = 0; i < width; i++) all[(first + i) % count] += values[i];
    return all;
  }

  sample(count: number, out?: Float64Array): Float64Array {
    const size = readInteger("count", count, 2, LIMITS.samples) * this.dimension;
    const samples = readOutput(out, size);
    sampleEvenly(this.#basis, this.#net, count, samples);
    return samples;
  }

  *cells(): Generator<CurveCell> {
    const basis = this.#basis;
    const rational = this.#net.weights !== undefined;
    for (let index = 0; index < basis.breaks.length - 1; index++) {
      const [from, to] = [basis.breaks[index], basis.breaks[index + 1]];
      const parameter = (t: number): number => (t === 1 ? to : from + (to - from) * t);
      for (const cell of basis.span(index).cells()) {
        const net = blendCell(this.#net, basis.firstActive(index), cell);
        yield { start: parameter(cell.start), end: parameter(cell.end), degree: cell.degree, rational, net };
      }
    }
  }

  get #basis(): Basis {
    this.#madeBasis ??= kindOf(this.#spec.kind).basis(this.#spec, this.#spec.points.length);
    return this.#madeBasis;
  }

  get #net(): ControlNet {
    const spec = this.#spec;
    this.#madeNet ??= packNet(spec.points, "weights" in spec ? spec.weights : undefined, this.#basis);
    return this.#madeNet;
  }

  /** Leaves the active functions at `u` in `values`, and returns the index of the first. */
  #evaluate(u: number): number {
    const index = this.#spanAt(u);
    const first = this.#basis.firstActive(index);
    this.#basis.span(index).evaluate(this.#fraction(index, u), 0, values);
    applyWeights(this.#net, first, values);
    return first;
  }

  #spanAt(u: number): number {
    const { breaks } = this.#basis;
    return intervalAt(breaks, readWithin("u", u, breaks[0], breaks[breaks.length - 1]));
  }

  #fraction(index: number, u: number): number {
    const { breaks } = this.#basis;
    return Math.min(Math.max((u - breaks[index]) / (breaks[index + 1] - breaks[index]), 0), 1);
  }

  #result(): Point {
    return this.dimension === 2 ? [result[0], result[1]] : [result[0], result[1], result[2]];
  }
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    for (const part of Object.values(value)) deepFreeze(part);
    Object.freeze(value);
  }
  return value;
}
