import type { Basis, Cell } from "../basis/basis.ts";
import { type Powers, powersOf } from "../basis/powers.ts";
import type { ControlNet } from "../curve/control-net.ts";
import { LIMITS } from "../limits.ts";
import type { Steps } from "./steps.ts";

/** Even steps within one cell, in the variable of its powers. */
interface Run {
  readonly powers: Powers;
  readonly x: number;
  readonly step: number;
  readonly from: number;
  readonly to: number;
}

const factors = new Float64Array(LIMITS.degree + 1);
const polynomial = new Float64Array(64);

/** Deals the samples from `from` up to `to`, the first at `t`, to the cells that hold them. */
function forEachRun(
  cells: readonly Cell[],
  t: number,
  step: number,
  from: number,
  to: number,
  visit: (run: Run) => void,
): void {
  for (let i = from, index = 0; i < to; ) {
    const at = t + (i - from) * step;
    while (index < cells.length - 1 && cells[index].end <= at) index++;
    const cell = cells[index];
    const end = cell.end === 1 ? to : Math.min(i + Math.ceil((cell.end - at) / step), to);
    const half = (cell.end - cell.start) / 2;
    visit({ powers: powersOf(cell), x: (at - cell.start) / half - 1, step: step / half, from: i, to: end });
    i = end;
  }
}

/** Leaves in `polynomial` the sum of the functions, each times its entry in `factors`. */
function combine({ terms, coefficients }: Powers, width: number): void {
  for (let k = 0; k < terms; k++) {
    let sum = 0;
    for (let i = 0, at = k; i < width; i++, at += terms) sum += factors[i] * coefficients[at];
    polynomial[k] = sum;
  }
}

/** Horner's rule on `polynomial`. Four at a time, since one chain of products leaves a processor waiting. */
function evaluate(
  { powers: { terms }, x, step, from, to }: Run,
  out: Float64Array,
  offset: number,
  stride: number,
): void {
  const powers = polynomial;
  const top = powers[terms - 1];
  for (let i = from, at = offset + from * stride; i < to; i += 4, at += 4 * stride) {
    const x0 = x + (i - from) * step;
    const x1 = x0 + step;
    const x2 = x1 + step;
    const x3 = x2 + step;
    let y0 = top;
    let y1 = top;
    let y2 = top;
    let y3 = top;
    for (let k = terms - 2; k >= 0; k--) {
      const power = powers[k];
      y0 = y0 * x0 + power;
      y1 = y1 * x1 + power;
      y2 = y2 * x2 + power;
      y3 = y3 * x3 + power;
    }
    out[at] = y0;
    if (i + 1 < to) out[at + stride] = y1;
    if (i + 2 < to) out[at + 2 * stride] = y2;
    if (i + 3 < to) out[at + 3 * stride] = y3;
  }
}

function sampleRun(net: ControlNet, first: number, run: Run, out: Float64Array): void {
  const { dimension, width, coordinates, weights } = net;
  // Measuring from an active point keeps the digits of a small curve far from the origin.
  const origin = first * dimension;
  for (let axis = 0; axis < dimension; axis++) {
    for (let j = 0; j < width; j++) {
      const offset = coordinates[origin + j * dimension + axis] - coordinates[origin + axis];
      factors[j] = weights ? offset * weights[first + j] : offset;
    }
    combine(run.powers, width);
    if (!weights) polynomial[0] += coordinates[origin + axis];
    evaluate(run, out, axis, dimension);
  }
  if (!weights) return;
  for (let j = 0; j < width; j++) factors[j] = weights[first + j];
  combine(run.powers, width);
  for (let i = run.from; i < run.to; i++) {
    const x = run.x + (i - run.from) * run.step;
    let weight = 0;
    for (let k = run.powers.terms - 1; k >= 0; k--) weight = weight * x + polynomial[k];
    for (let axis = 0; axis < dimension; axis++) {
      out[i * dimension + axis] = coordinates[origin + axis] + out[i * dimension + axis] / weight;
    }
  }
}

/** Writes all but the first and the last sample, from one polynomial for each cell and axis. */
export function sampleByCells(basis: Basis, net: ControlNet, steps: Steps, out: Float64Array): void {
  steps.forEachSpan((index, t, from, to) => {
    const first = basis.firstActive(index);
    const step = steps.size / (basis.breaks[index + 1] - basis.breaks[index]);
    forEachRun(basis.span(index).cells(), t, step, from, to, (run) => sampleRun(net, first, run, out));
  });
}

/** Writes a row of `width` function values for each of `count` even steps from `t` = 0. */
export function tabulate(
  cells: readonly Cell[],
  width: number,
  step: number,
  count: number,
  out: Float64Array,
): void {
  forEachRun(cells, 0, step, 0, count, (run) => {
    const { terms, coefficients } = run.powers;
    for (let i = 0; i < width; i++) {
      for (let k = 0; k < terms; k++) polynomial[k] = coefficients[i * terms + k];
      evaluate(run, out, i, width);
    }
  });
}
