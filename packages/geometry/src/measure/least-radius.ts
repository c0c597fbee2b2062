import { dotProduct } from "../bernstein/algebra.ts";
import { signBreaks } from "../bernstein/roots.ts";
import type { Curve } from "../curve/curve.ts";
import { distance, norm } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { Bend, isStraight } from "./bend.ts";
import { magnitudeOf } from "./box-tree.ts";
import { curvature } from "./curvature.ts";
import { directionOf } from "./direction.ts";
import { endsMeet } from "./ends.ts";
import { climb, isSummit, type Peak } from "./peak.ts";
import type { Piece } from "./piece.ts";
import { type Spans, spansOf } from "./spans.ts";

export interface LeastRadius {
  u: number;
  radius: number;
}

/** A change of direction, in radians, that is too slight to be a corner. */
const SMOOTH = 1e-7;

/** The tightest bend. Its radius is 0 at a corner or a cusp, and infinite on a straight or collapsed curve. */
export function leastRadius(curve: Curve): LeastRadius {
  const spans = spansOf(curve);
  const corner = firstCorner(spans, endsMeet(curve));
  if (corner !== undefined) return { u: corner, radius: 0 };
  let best: Peak = { at: curve.domain[0], value: 0 };
  const offer = (at: number, value: number): void => {
    if (value > best.value) best = { at, value };
  };
  for (const u of spans.basis.breaks) offer(u, Math.abs(curvature(curve, u)));
  for (let index = 0; index < spans.count; index++) {
    if (isStraight(spans, index)) continue;
    for (const piece of spans.pieces(index)) {
      for (const { at, value } of peaksOf(piece, 2 * spans.basis.width))
        offer(piece.parameter(at), value / spans.unit);
    }
  }
  return { u: best.at, radius: 1 / best.value };
}

/** A peak of curvature is narrow only where the speed is low, so samples are laid between the speed's extremes. */
function peaksOf(piece: Piece, steps: number): Peak[] {
  const bend = new Bend(piece, piece.noise);
  const sharpness = (t: number): number => {
    const { certainty, curvature: value } = bend.at(t);
    return certainty > 100 ? value * (1 - 1 / certainty) : 0;
  };
  const breaks = signBreaks([dotProduct(piece.hodograph, bend.slopes)]);
  const samples = breaks
    .flatMap((from, i) =>
      from === 1 ? [1] : Array.from({ length: steps }, (_, k) => from + ((breaks[i + 1] - from) * k) / steps),
    )
    .map((at) => ({ at, value: sharpness(at) }));
  return samples.flatMap((sample, i) => {
    if (sample.value === 0 || !isSummit(samples, i)) return [];
    const { at } = climb(sharpness, samples[i - 1]?.at ?? 0, sample, samples[i + 1]?.at ?? 1);
    return [{ at, value: bend.at(at).curvature }];
  });
}

function firstCorner(spans: Spans, closed: boolean): number | undefined {
  type Tangent = { direction: Point; doubt: number };
  const differ = (a: Tangent, b: Tangent): boolean =>
    distance(a.direction, b.direction) > SMOOTH + a.doubt + b.doubt;
  let first: Tangent | undefined;
  let previous: Tangent | undefined;
  for (let index = 0; index < spans.count; index++) {
    const coarseness = (spans.basis.width * Number.EPSILON * magnitudeOf(spans.box(index))) / spans.unit;
    for (const part of spans.pieces(index).flatMap((piece) => piece.divide(piece.turns))) {
      // A taut curve can turn while it all but stands still. Looking past that stretch shows it as a corner.
      const clear = part.headings().filter((heading) => norm(heading) > 1e4 * part.noise);
      const tangents = clear.map((heading) => ({
        direction: directionOf(heading),
        doubt: (4 * part.noise + coarseness) / norm(heading),
      }));
      if (tangents.length === 0) continue;
      if (previous && differ(previous, tangents[0])) return part.start;
      first ??= tangents[0];
      previous = tangents[tangents.length - 1];
    }
  }
  return closed && first && previous && differ(previous, first) ? spans.basis.breaks[0] : undefined;
}
