import type { Basis, Span } from "../basis/basis.ts";
import type { ControlNet } from "../curve/control-net.ts";
import { LIMITS } from "../limits.ts";
import { tabulate } from "./by-cells.ts";
import type { Steps } from "./steps.ts";

/** With fewer spans, or fewer samples in each, making the table and shifting cost more than they save. */
const LEAST_SPANS = 6;
const LEAST_ROWS = 8;
const NEGLIGIBLE_TERM = 1e-15;

const ROW = LIMITS.degree + 2;
const values = new Float64Array(ROW);
const rates = new Float64Array(ROW);
/** A span's Bézier control points, one axis after the other, measured from `bases` to keep their digits. */
const nets = new Float64Array(3 * ROW);
const bases = new Float64Array(3);
const table = new Float64Array(2 ** 16);

/**
 * In a symmetric Bézier basis of degree p, the derivative of the net q has the net
 * `rate[j + 1] (q[j + 1] - q[j]) + rate[p + 1 - j] (q[j] - q[j - 1])`. Function i starts as t^i does,
 * which gives the rates. Returns the largest.
 */
function findRates(bezier: Span, width: number): number {
  let largest = 0;
  for (let i = 1, lower = 1; i < width; i++) {
    bezier.evaluate(0, i, values);
    rates[i] = values[i] / lower;
    lower = values[i];
    largest = Math.max(largest, Math.abs(rates[i]));
  }
  rates[width] = values[width] = 0;
  return largest;
}

/** Turns the net at `at` into that of the same curve with its parameter moved on by `t`, by Taylor's series. */
function shift(at: number, width: number, t: number): void {
  let size = 0;
  for (let j = 0; j < width; j++) {
    values[j] = nets[at + j];
    size += Math.abs(values[j]);
  }
  for (let order = 1, term = size; term > NEGLIGIBLE_TERM * size; order++) {
    const factor = t / order;
    let here = values[0];
    let behind = 0;
    term = 0;
    for (let j = 0; j < width; j++) {
      const next = values[j + 1];
      const change = factor * (rates[j + 1] * (next - here) + rates[width - j] * behind);
      values[j] = change;
      nets[at + j] += change;
      term += Math.abs(change);
      behind = next - here;
      here = next;
    }
  }
}

/** `blendRows` for the commonest degree, with the net in registers. */
function blendCubic(count: number, out: Float64Array, at: number, stride: number, axis: number): void {
  const rows = table;
  const x0 = nets[axis * ROW];
  const x1 = nets[axis * ROW + 1] - x0;
  const x2 = nets[axis * ROW + 2] - x0;
  const x3 = nets[axis * ROW + 3] - x0;
  const y0 = nets[(axis + 1) * ROW];
  const y1 = nets[(axis + 1) * ROW + 1] - y0;
  const y2 = nets[(axis + 1) * ROW + 2] - y0;
  const y3 = nets[(axis + 1) * ROW + 3] - y0;
  const startX = bases[axis] + x0;
  const startY = bases[axis + 1] + y0;
  for (let row = 0, end = 4 * count; row < end; row += 4, at += stride) {
    const b1 = rows[row + 1];
    const b2 = rows[row + 2];
    const b3 = rows[row + 3];
    out[at] = startX + (b1 * x1 + b2 * x2 + b3 * x3);
    out[at + 1] = startY + (b1 * y1 + b2 * y2 + b3 * y3);
  }
}

/** Writes `axis` and the next for `count` rows of the table, two rows at a time. */
function blendRows(
  width: number,
  count: number,
  out: Float64Array,
  at: number,
  stride: number,
  axis: number,
): void {
  const rows = table;
  const points = nets;
  const first = axis * ROW;
  const baseX = bases[axis];
  const baseY = bases[axis + 1];
  for (let i = 0, row = 0; i < count; i += 2, row += 2 * width, at += 2 * stride) {
    let x0 = 0;
    let y0 = 0;
    let x1 = 0;
    let y1 = 0;
    for (let j = 0; j < width; j++) {
      const x = points[first + j];
      const y = points[first + ROW + j];
      const b0 = rows[row + j];
      const b1 = rows[row + width + j];
      x0 += b0 * x;
      y0 += b0 * y;
      x1 += b1 * x;
      y1 += b1 * y;
    }
    out[at] = baseX + x0;
    out[at + 1] = baseY + y0;
    if (i + 1 === count) break;
    out[at + stride] = baseX + x1;
    out[at + stride + 1] = baseY + y1;
  }
}

/**
 * Writes all but the first and the last sample of a uniform spline, or returns false if this way does not suit.
 * Each span's samples start at another offset. Shifting the span's net by that offset lets one small
 * table of basis values serve them all, so a sample costs the same at any alpha and nothing is kept.
 */
export function sampleByTable(basis: Basis, net: ControlNet, steps: Steps, out: Float64Array): boolean {
  const { dimension, width, coordinates, weights } = net;
  const { breaks } = basis;
  const step = steps.size / (breaks[1] - breaks[0]);
  const rows = Math.ceil(1 / step) + 2;
  const suits = !weights && breaks.length > LEAST_SPANS && rows >= LEAST_ROWS && rows * width <= table.length;
  const repeat = suits ? basis.repeat?.() : undefined;
  if (!repeat) return false;
  // With a longer step the terms of a shift would grow and cancel.
  if (!(findRates(repeat.bezier, width) * step <= 1)) return false;
  tabulate(repeat.bezier.cells(), width, step, rows, table);

  steps.forEachSpan((index, t, from, to) => {
    const matrix = repeat.matrix(index);
    const origin = basis.firstActive(index) * dimension;
    for (let axis = 0; axis < dimension; axis++) {
      const base = coordinates[origin + axis];
      for (let j = 0; j < width; j++) {
        let sum = 0;
        for (let i = 1; i < width; i++)
          sum += matrix[i * width + j] * (coordinates[origin + i * dimension + axis] - base);
        nets[axis * ROW + j] = sum;
      }
      shift(axis * ROW, width, t);
      bases[axis] = base;
    }
    for (let axis = 0; axis < dimension - 1; axis++) {
      if (width === 4) blendCubic(to - from, out, from * dimension + axis, dimension, axis);
      else blendRows(width, to - from, out, from * dimension + axis, dimension, axis);
    }
  });
  return true;
}
