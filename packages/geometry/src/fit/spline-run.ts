import { intervalAt } from "../basis/basis.ts";
import { add, scale, subtract } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { arcPoint, controlPoint, gapBound, type PlacedArc, subArc } from "./arc.ts";
import type { Part } from "./assemble.ts";
import { endOf, type SourceSpan, startOf } from "./source.ts";
import { chebyshevPlaces, repeat, SplineSpace, spread } from "./space.ts";

export interface SplinePlan {
  readonly degree: number;
  /** Whether the source's knots stay, as smooth as they were. Tight fits need them; loose ones do not. */
  readonly keepsKnots: boolean;
}

export interface BoundedPart extends Part {
  /** An upper bound on its distance from the source. */
  readonly deviation: number;
}

/** The knots between two that stay, of which the last is repeated `multiplicity` times. */
interface Section {
  readonly breaks: number[];
  readonly multiplicity: number;
}

const RESPACINGS = 7;
const MAX_ROUNDS = 30;

/** Fits a polynomial spline to a run of spans with no corner, point for point at equal parameters. */
export class RunFitter {
  readonly #spans: readonly SourceSpan[];
  readonly #arcs: PlacedArc[];
  readonly #starts: number[];
  readonly #periodic: boolean;
  readonly #tolerance: number;

  constructor(spans: readonly SourceSpan[], periodic: boolean, tolerance: number) {
    this.#spans = spans;
    this.#arcs = spans.flatMap((span) => span.arcs);
    this.#starts = [...this.#arcs.map((arc) => arc.start), spans[spans.length - 1].end];
    this.#periodic = periodic;
    this.#tolerance = tolerance;
  }

  /**
   * Respaces the knots until all intervals err alike and just within the tolerance; if that does not settle,
   * halves those that miss. Nothing, if it would take over `most` control points.
   */
  fit({ degree, keepsKnots }: SplinePlan, most: number): BoundedPart | undefined {
    let sections = this.#firstSections(degree, keepsKnots);
    let best: BoundedPart | undefined;
    for (let round = 0, previous = ""; round < (best ? RESPACINGS : MAX_ROUNDS); round++) {
      const knots = [sections[0].breaks[0]];
      for (const { breaks, multiplicity } of sections) {
        for (const knot of breaks.slice(1, -1)) knots.push(knot);
        knots.push(...repeat(breaks[breaks.length - 1], multiplicity));
      }
      const count = knots.length - 1 + (this.#periodic ? 0 : degree);
      if (count > most * (round === 0 || round >= RESPACINGS ? 1 : 1.5) || String(knots) === previous) break;
      previous = String(knots);
      const space = new SplineSpace(knots, degree, 0, this.#periodic);
      const points = this.#solve(space);
      const errors = this.#errors(space, points);
      const worst = errors.reduce((a, b) => Math.max(a, b));
      if (Number.isNaN(worst)) break;
      if (worst <= 1 && count <= (best ? best.points.length - 1 : most)) {
        best = { knots, points, periodic: this.#periodic, deviation: worst * this.#tolerance };
        if (round === 0 || worst > 0.8) break;
      }
      let at = 0;
      sections = sections.map(({ breaks, multiplicity }) => {
        const own = errors.slice(at, at + breaks.length - 1);
        at += own.length;
        return {
          multiplicity,
          breaks: round < RESPACINGS - 1 ? respace(breaks, own, degree) : halve(breaks, own),
        };
      });
    }
    return best;
  }

  #firstSections(degree: number, keepsKnots: boolean): Section[] {
    const spans = this.#spans;
    const multiplicityAt = ({ smoothness }: SourceSpan): number => Math.max(degree - smoothness, 1);
    const sections: Section[] = [];
    let start = spans[0].start;
    spans.forEach(({ end }, i) => {
      const next = spans[i + 1] ?? (this.#periodic ? spans[0] : undefined);
      if (i < spans.length - 1 && !keepsKnots && next.smoothness > 0) return;
      const sharp = next && (keepsKnots || next.smoothness < 1);
      const count = this.#periodic && sections.length === 0 && i === spans.length - 1 ? 3 : 1;
      sections.push({
        breaks: spread([start, end], [1], count),
        multiplicity: sharp ? Math.min(multiplicityAt(next), degree) : 1,
      });
      start = end;
    });
    return sections;
  }

  #solve(space: SplineSpace): Point[] {
    const { breaks, width, count } = space.basis;
    const arcs = this.#arcs;
    const system = space.system(arcs[0].axes.length);
    if (!this.#periodic) {
      const handle = (index: number): number => (breaks[index + 1] - breaks[index]) / (width - 1);
      system.pin(0, startOf(arcs));
      system.pin(1, add(startOf(arcs), scale(velocity(arcs[0], "start"), handle(0))));
      const arriving = velocity(arcs[arcs.length - 1], "end");
      system.pin(count - 2, add(endOf(arcs), scale(arriving, -handle(breaks.length - 2))));
      system.pin(count - 1, endOf(arcs));
    }
    const places = chebyshevPlaces(width + 2);
    for (let index = 0; index < breaks.length - 1; index++) {
      for (const place of places) {
        const u = breaks[index] + (breaks[index + 1] - breaks[index]) * place;
        const arc = arcs[intervalAt(this.#starts, u)];
        system.add(
          space.evaluate(u),
          space.values,
          arcPoint(arc, (u - arc.start) / (arc.end - arc.start) || 0),
        );
      }
    }
    return system.solve() as Point[];
  }

  /** For each interval, a bound on its error as a share of the tolerance. */
  #errors(space: SplineSpace, points: Point[]): number[] {
    const arcs = this.#arcs;
    let first = 0;
    return space.arcs(points).map(([piece]) => {
      const { start, end } = piece;
      let worst = 0;
      while (arcs[first].end < start) first++;
      for (let i = first; i < arcs.length && arcs[i].start <= end; i++) {
        const arc = arcs[i];
        const [from, to] = [Math.max(start, arc.start), Math.min(end, arc.end)];
        const width = arc.end - arc.start;
        if (from === to && width > 0) continue;
        // An arc so brief that its parameters round together must stay near one point of the piece.
        const part = width > 0 ? subArc(arc, (from - arc.start) / width, (to - arc.start) / width) : arc;
        const { axes } = subArc(piece, (from - start) / (end - start), (to - start) / (end - start));
        worst = Math.max(worst, gapBound(part, axes, Math.max(worst, this.#tolerance / 100)));
      }
      return worst / this.#tolerance;
    });
  }
}

function velocity(arc: PlacedArc, side: "start" | "end"): Point {
  const degree = arc.axes[0].length - 1;
  const [end, next] = side === "start" ? [0, 1] : [degree, degree - 1];
  const ratio = arc.weights ? arc.weights[next] / arc.weights[end] : 1;
  const leg = subtract(controlPoint(arc, next), controlPoint(arc, end));
  return scale(leg, ((next - end) * ratio * degree) / (arc.end - arc.start));
}

/** An interval's error goes as its length to the power `degree + 1`. The limits keep a wrong guess small. */
function respace(breaks: readonly number[], errors: readonly number[], degree: number): number[] {
  const needs = errors.map((error) => Math.min(Math.max((error / 0.8) ** (1 / (degree + 1)), 0.5), 6));
  const total = needs.reduce((sum, need) => sum + need);
  return spread(breaks, needs, Math.ceil(total - (errors.some((error) => error > 1) ? 0 : 0.2)));
}

function halve(breaks: readonly number[], errors: readonly number[]): number[] {
  return breaks.flatMap((knot, i) =>
    errors[i] > 1 ? spread([knot, breaks[i + 1]], [1], 2).slice(0, -1) : knot,
  );
}
