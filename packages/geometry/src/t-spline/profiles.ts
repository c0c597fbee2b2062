import type { Span } from "../basis/basis.ts";
import { splineSpan } from "../kinds/ah-spline/span.ts";
import type { Interval } from "../surface/types.ts";
import type { Lattice } from "./lattice.ts";
import type { Axis, Lines } from "./lines.ts";

/** A blending function's factor along one axis: the cubic AH function on five lines. Vertices share them. */
export interface Profile {
  readonly knots: readonly number[];
  readonly vertices: number[];
}

const values = new Float64Array(4);

/** A profile on one span of the surface, which is all or part of one of its own four knot intervals. */
export class Piece {
  readonly profile: Profile;
  readonly #interval: number;
  readonly #offset: number;
  readonly #lengths: number[];
  #alpha = Number.NaN;
  #span: Span | undefined;

  constructor(lines: Lines, profile: Profile, start: number) {
    const { knots } = profile;
    const interval = knots.findLastIndex((line) => line <= start);
    this.profile = profile;
    this.#interval = interval;
    this.#offset = lines.distance(knots[interval], start);
    // Intervals outside its support do not change the function, so they may as well be empty.
    this.#lengths = [-2, -1, 0, 1, 2]
      .map((step) => interval + step)
      .map((i) => (i < 0 || i > 3 ? 0 : lines.distance(knots[i], knots[i + 1])));
  }

  /** The function or its derivative, `into` past the start of the span. */
  value(alpha: number, into: number, order: number): number {
    const lengths = this.#lengths;
    if (!this.#span || alpha !== this.#alpha) {
      this.#span = splineSpan({ lengths, alphas: lengths.map((length) => length * alpha) });
      this.#alpha = alpha;
    }
    this.#span.evaluate(Math.min((this.#offset + into) / lengths[2], 1), order, values);
    return values[3 - this.#interval];
  }
}

/** The profiles of all the vertices along one axis. */
export class Profiles {
  readonly lines: Lines;
  readonly all: Profile[];
  readonly ofVertex: Profile[];
  /** The longest knot interval of any of them, which limits the shape parameter. */
  readonly longest: number = 0;
  readonly #pieces: Piece[][] = [];

  constructor(lattice: Lattice, axis: Axis) {
    const known = new Map<string, Profile>();
    this.lines = lattice.lines[axis];
    this.ofVertex = lattice.vertices.map((place, vertex) => {
      const knots = lattice.knotLines(place, axis);
      const key = knots.join();
      const profile = known.get(key) ?? { knots, vertices: [] };
      if (profile.vertices.push(vertex) === 1) known.set(key, profile);
      return profile;
    });
    this.all = [...known.values()];
    for (const { knots } of this.all) {
      for (let i = 0; i < 4; i++) {
        this.longest = Math.max(this.longest, this.lines.distance(knots[i], knots[i + 1]));
      }
    }
  }

  /** What is active on a span. Round a short period, a profile may pass over it more than once. */
  piecesOn(span: number): Piece[] {
    this.#pieces[span] ??= this.all.flatMap((profile) =>
      this.#passes(profile, span).map((start) => new Piece(this.lines, profile, start)),
    );
    return this.#pieces[span];
  }

  /** The parts of the domain that a vertex's profile covers. */
  support(vertex: number): Interval[] {
    const { breaks } = this.lines;
    const parts: Interval[] = [];
    for (let span = 0; span < breaks.length - 1; span++) {
      if (this.#passes(this.ofVertex[vertex], span).length === 0) continue;
      const latest = parts.at(-1);
      if (latest?.[1] === breaks[span]) latest[1] = breaks[span + 1];
      else parts.push([breaks[span], breaks[span + 1]]);
    }
    return parts;
  }

  /** The line at which a span starts, for each lap on which the profile covers it. */
  #passes({ knots }: Profile, span: number): number[] {
    const { starts, count } = this.lines;
    const passes: number[] = [];
    for (let line = knots[0] + this.lines.wrap(starts[span] - knots[0]); line < knots[4]; line += count) {
      passes.push(line);
    }
    return passes;
  }
}
