import { type Basis, intervalAt } from "../basis/basis.ts";
import { applyWeights, blend, type ControlNet } from "../curve/control-net.ts";
import { LIMITS } from "../limits.ts";
import { sampleByCells } from "./by-cells.ts";
import { sampleByTable } from "./by-table.ts";
import { Steps } from "./steps.ts";

/** Fewer samples than this do not repay turning a span into polynomials. */
const LEAST_IN_BULK = 32;
/** Polynomials in powers keep absolute accuracy only, which a very uneven weight would magnify. */
const MOST_WEIGHT_RATIO = 30;

const values = new Float64Array(LIMITS.degree + 1);

function sampleOne(basis: Basis, net: ControlNet, steps: Steps, i: number, out: Float64Array): void {
  const { breaks } = basis;
  const u = steps.at(i);
  const index = intervalAt(breaks, u);
  const first = basis.firstActive(index);
  basis.span(index).evaluate((u - breaks[index]) / (breaks[index + 1] - breaks[index]), 0, values);
  applyWeights(net, first, values);
  blend(net, first, values, out, i * net.dimension);
}

function hasEvenWeights({ weights }: ControlNet): boolean {
  if (!weights) return true;
  const least = weights.reduce((a, b) => Math.min(a, b));
  return weights.every((weight) => weight <= MOST_WEIGHT_RATIO * least);
}

/** On a short domain far from 0 parameters round coarsely, and even steps would miss those that `point` gets. */
function hasFineParameters({ breaks }: Basis): boolean {
  return Math.abs(breaks[0]) < 10 * (breaks[breaks.length - 1] - breaks[0]);
}

/** Writes `count` points, even in the parameter. The two ends are exactly those of `point`. */
export function sampleEvenly(basis: Basis, net: ControlNet, count: number, out: Float64Array): void {
  const steps = new Steps(basis.breaks, count);
  sampleOne(basis, net, steps, 0, out);
  if (count < LEAST_IN_BULK || !hasEvenWeights(net) || !hasFineParameters(basis)) {
    for (let i = 1; i < steps.last; i++) sampleOne(basis, net, steps, i, out);
  } else if (!sampleByTable(basis, net, steps, out)) sampleByCells(basis, net, steps, out);
  sampleOne(basis, net, steps, steps.last, out);
}
