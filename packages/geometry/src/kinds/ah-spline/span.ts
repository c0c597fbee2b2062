import type { Cell, Span } from "../../basis/basis.ts";
import { BoundedCache } from "../../basis/bounded-cache.ts";
import { mixCell, mixValues } from "../../basis/cells.ts";
import { LIMITS } from "../../limits.ts";
import { type Extraction, extract, type Neighbourhood } from "./extraction.ts";
import { risingHat } from "./hat.ts";
import { evaluateSection, type Section, sectionOf, sectionSize } from "./section.ts";

const bezierValues = new Float64Array(LIMITS.degree + 1);

/** The AH spline functions on one knot interval: an extraction matrix times an AH Bézier basis. */
export class AhSpan implements Span {
  readonly #degree: number;
  readonly #length: number;
  readonly #alpha: number;
  readonly #extraction: Extraction;
  readonly #sections: Section[] = [];
  #cells: Cell[] | undefined;

  constructor(neighbourhood: Neighbourhood) {
    this.#degree = (neighbourhood.lengths.length + 1) / 2;
    this.#length = neighbourhood.lengths[this.#degree - 1];
    // The functions of degree 1 sum to 1 only at alpha 0, so a curve of that degree is always a polyline.
    this.#alpha = this.#degree === 1 ? 0 : neighbourhood.alphas[this.#degree - 1];
    this.#extraction = extract(neighbourhood);
  }

  /** A bound on the numbers it holds once its cells and every derivative have been asked for. */
  get size(): number {
    return (this.#degree + 1) * (sectionSize(this.#section(this.#degree)) + (this.#degree + 1) ** 2);
  }

  /**
   * A derivative is a difference of the functions one degree lower, each over its integral.
   * Differencing a cell's coefficients instead would lose most digits on a short interval.
   */
  evaluate(t: number, order: number, out: Float64Array): void {
    const { matrices, masses } = this.#extraction;
    const lowest = Math.max(this.#degree - order, 1);
    if (lowest === 1) {
      const remaining = order - (this.#degree - 1);
      const scale = this.#length ** -remaining;
      out[0] = risingHat(this.#alpha, 1 - t, remaining) * (remaining % 2 === 0 ? scale : -scale);
      out[1] = risingHat(this.#alpha, t, remaining) * scale;
    } else {
      evaluateSection(this.#section(lowest), t, bezierValues);
      mixValues(matrices[lowest - 1], lowest + 1, bezierValues, out);
    }
    for (let level = lowest; level < this.#degree; level++) {
      let previous = 0;
      for (let i = 0; i <= level; i++) {
        const slope = out[i] / masses[level - 1][i];
        out[i] = previous - slope;
        previous = slope;
      }
      out[level + 1] = previous;
    }
  }

  get matrix(): readonly number[] {
    return this.#extraction.matrices[this.#degree - 1];
  }

  cells(): readonly Cell[] {
    this.#cells ??= this.#section(this.#degree).cells.map((cell) =>
      mixCell(cell, this.matrix, this.#degree + 1),
    );
    return this.#cells;
  }

  #section(degree: number): Section {
    this.#sections[degree] ??= sectionOf(this.#alpha, degree);
    return this.#sections[degree];
  }
}

const spans = new BoundedCache<AhSpan>(4e6, (span) => span.size);

/** Equal neighbourhoods, on one spline or on many, share a span. */
export function splineSpan(neighbourhood: Neighbourhood): AhSpan {
  const { lengths, alphas } = neighbourhood;
  // Only changes are spelt out, since turning numbers into text is most of the cost of a look-up.
  let key = `${lengths.length}`;
  for (let i = 0; i < lengths.length; i++) {
    if (i === 0 || lengths[i] !== lengths[i - 1] || alphas[i] !== alphas[i - 1])
      key += ` ${i} ${lengths[i]} ${alphas[i]}`;
  }
  return spans.get(key, () => new AhSpan(neighbourhood));
}

/** The AH Bézier basis: a spline's one interval among empty ones. */
export function bezierSpan(degree: number, alpha: number): Span {
  return spans.get(`bezier ${degree} ${alpha}`, () => {
    const lengths = Array.from({ length: 2 * degree - 1 }, (_, i) => Number(i === degree - 1));
    return new AhSpan({ lengths, alphas: lengths.map((length) => length * alpha) });
  });
}
