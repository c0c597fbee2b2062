/**
 * Functions that are never negative and sum to 1, one for each control point, told span by span.
 * This is all that curves and their algorithms know of a kind.
 */
export interface Basis {
  /** How many functions there are. */
  readonly count: number;
  /** How many of them are active on a span. */
  readonly width: number;
  /** The ends of the spans, strictly rising. The first and the last bound the domain. */
  readonly breaks: readonly number[];
  /** The first function that is active on a span. The others follow it, modulo `count`. */
  firstActive(index: number): number;
  /** Computed on demand. Spans with the same functions may be one object, within a basis and across bases. */
  span(index: number): Span;
  /** Given by a basis whose spans all have one length and one space of functions. It makes sampling faster. */
  repeat?(): Repeat | undefined;
}

/** What the spans of a uniform basis have in common. */
export interface Repeat {
  /** The symmetric Bézier basis, on 0 to 1, of their space, which a shift of the parameter leaves as it is. */
  readonly bezier: Span;
  /** A row for each of a span's functions: its coefficients in that basis. */
  matrix(index: number): readonly number[];
}

/** The active functions of a basis between two breaks, where they are smooth. `t` runs from 0 to 1. */
export interface Span {
  /** Writes `width` values: the functions at `t`, or their derivatives by the basis's own parameter. */
  evaluate(t: number, order: number, out: Float64Array): void;
  /** The same functions as polynomials, accurate to rounding, in order from `t` = 0 to 1. */
  cells(): readonly Cell[];
}

/** Functions as polynomials on the part of a span from `t` = `start` to `end`. Shared, so never written to. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly degree: number;
  /** `degree + 1` Bernstein coefficients for the first function, then for the next, and so on. */
  readonly coefficients: Float64Array;
}

/** The basis of a Bézier kind: every function is active on the one span from 0 to 1. */
export function singleSpanBasis(count: number, span: Span): Basis {
  return { count, width: count, breaks: [0, 1], firstActive: (): number => 0, span: (): Span => span };
}

/** The index of the interval that holds `u`: at a break the one to its right, at the very end the last. */
export function intervalAt(breaks: readonly number[], u: number): number {
  let low = 0;
  let high = breaks.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (breaks[middle] <= u) low = middle;
    else high = middle;
  }
  return low;
}
