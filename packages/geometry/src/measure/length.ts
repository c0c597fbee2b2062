import { intervalAt } from "../basis/basis.ts";
import { largestCoefficient } from "../bernstein/algebra.ts";
import { RESOLUTION } from "../bernstein/roots.ts";
import type { Curve } from "../curve/curve.ts";
import { findRoot } from "../numeric/roots.ts";
import { readWithin } from "../spec/fields.ts";
import type { Piece } from "./piece.ts";
import { gauss, type Panel, panelsOf } from "./quadrature.ts";
import { type Spans, spansOf } from "./spans.ts";

const knownPanels = new WeakMap<Piece, Panel[]>();
const knownMarks = new WeakMap<Spans, number[]>();

/** The length of the curve, or of its part between two parameters in either order, to about 1e-13 of its size. */
export function length(curve: Curve, from?: number, to?: number): number {
  const spans = spansOf(curve);
  if (from === undefined && to === undefined) return marksOf(spans)[spans.count] * spans.unit;
  const [start, end] = curve.domain;
  const ends = [readWithin("from", from ?? start, start, end), readWithin("to", to ?? end, start, end)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (low === high) return 0;
  const [first, last] = [low, high].map((u) => intervalAt(spans.basis.breaks, u));
  let sum = lengthWithin(spans, first, low, high);
  if (last > first) sum += lengthWithin(spans, last, low, high);
  if (last > first + 1) sum += marksOf(spans)[last] - marksOf(spans)[first + 1];
  return sum * spans.unit;
}

/**
 * The parameter at which the length from the start is `distance`, which runs from 0 to `length(curve)`.
 * The first call measures the curve, and later ones only search.
 */
export function parameterAtLength(curve: Curve, distance: number): number {
  const spans = spansOf(curve);
  const marks = marksOf(spans);
  const total = marks[spans.count];
  const wanted = readWithin("distance", distance, 0, total * spans.unit, 1e-12) / spans.unit;
  if (wanted === 0 || wanted === total) return curve.domain[wanted === 0 ? 0 : 1];
  const index = intervalAt(marks, wanted);
  let rest = wanted - marks[index];
  for (const piece of spans.pieces(index)) {
    for (const { from, to, value } of lengthPanels(piece)) {
      if (rest <= value) {
        const excess = (t: number): number => (t === to ? value : lengthOn(piece, from, t)) - rest;
        return piece.parameter(findRoot(excess, from, to, RESOLUTION));
      }
      rest -= value;
    }
  }
  return spans.basis.breaks[index + 1];
}

/** The length up to each break, in units. The sum is compensated, as it may have 10,000 terms. */
function marksOf(spans: Spans): number[] {
  const known = knownMarks.get(spans);
  if (known) return known;
  const marks = [0];
  for (let index = 0, lost = 0; index < spans.count; index++) {
    let term = lost;
    for (const piece of spans.makePieces(index)) for (const { value } of measure(piece)) term += value;
    term = Math.max(term, 0);
    marks.push(marks[index] + term);
    lost = term - (marks[index + 1] - marks[index]);
  }
  knownMarks.set(spans, marks);
  return marks;
}

function lengthWithin(spans: Spans, index: number, low: number, high: number): number {
  let sum = 0;
  for (const piece of spans.pieces(index)) {
    const { start, end } = piece;
    if (end < low || start > high) continue;
    const first = low <= start ? 0 : (low - start) / (end - start);
    const last = high >= end ? 1 : (high - start) / (end - start);
    for (const { from, to, value } of lengthPanels(piece)) {
      if (from >= first && to <= last) sum += value;
      else if (to > first && from < last) sum += lengthOn(piece, Math.max(from, first), Math.min(to, last));
    }
  }
  return sum;
}

function lengthOn(piece: Piece, from: number, to: number): number {
  return gauss((t) => piece.speed(t), from, to).value;
}

/** The speed has a kink at a cusp. Quadrature can step over one unawares, so panels end at every turn. */
function measure(piece: Piece): Panel[] {
  return panelsOf(
    (t) => piece.speed(t),
    piece.turns,
    2 * Number.EPSILON * largestCoefficient(piece.hodograph),
  );
}

function lengthPanels(piece: Piece): Panel[] {
  const panels = knownPanels.get(piece) ?? measure(piece);
  knownPanels.set(piece, panels);
  return panels;
}
