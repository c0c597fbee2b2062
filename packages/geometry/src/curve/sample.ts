import { type Basis, intervalAt } from "../basis/basis.ts";
import { LIMITS } from "../limits.ts";
import { applyWeights, blend, type ControlNet } from "./control-net.ts";

const values = new Float64Array(LIMITS.degree + 1);

/** Writes `count` points, even in the parameter. It visits each span that holds one once, and no other. */
export function sampleEvenly(basis: Basis, net: ControlNet, count: number, out: Float64Array): void {
  const { breaks } = basis;
  const start = breaks[0];
  const end = breaks[breaks.length - 1];
  // Rounding must neither carry a parameter past the end nor leave the last one short of it.
  const parameter = (i: number): number =>
    i === count - 1 ? end : Math.min(start + ((end - start) * i) / (count - 1), end);
  for (let i = 0, u = start; i < count; ) {
    const index = intervalAt(breaks, u);
    const span = basis.span(index);
    const first = basis.firstActive(index);
    const [from, to] = [breaks[index], breaks[index + 1]];
    do {
      span.evaluate((u - from) / (to - from), 0, values);
      applyWeights(net, first, values);
      blend(net, first, values, out, i * net.dimension);
      u = parameter(++i);
    } while (i < count && u < to);
  }
}
