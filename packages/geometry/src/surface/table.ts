import { type Basis, intervalAt } from "../basis/basis.ts";
import { LIMITS } from "../limits.ts";
import { readWithin } from "../spec/fields.ts";
import type { Direction } from "./types.ts";

/** One direction's active functions at some parameters. */
export interface Table {
  readonly width: number;
  /** The highest derivative that it holds. */
  readonly order: number;
  /** For each parameter, the first function that is active. */
  readonly firsts: number[];
  /** For each parameter, and each order from 0 up, `width` values. */
  readonly values: number[];
}

const active = new Float64Array(LIMITS.degree + 1);

export function tabulate(
  basis: Basis,
  direction: Direction,
  parameters: ArrayLike<number>,
  order: number,
): Table {
  const { breaks, width } = basis;
  const firsts: number[] = [];
  const values: number[] = [];
  for (let i = 0; i < parameters.length; i++) {
    const at = readWithin(direction, parameters[i], breaks[0], breaks[breaks.length - 1]);
    const index = intervalAt(breaks, at);
    const span = basis.span(index);
    const t = (at - breaks[index]) / (breaks[index + 1] - breaks[index]);
    firsts.push(basis.firstActive(index));
    for (let k = 0; k <= order; k++) {
      span.evaluate(t, k, active);
      for (let j = 0; j < width; j++) values.push(active[j]);
    }
  }
  return { width, order, firsts, values };
}
