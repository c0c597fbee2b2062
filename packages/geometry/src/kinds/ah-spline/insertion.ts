import { intervalAt } from "../../basis/basis.ts";
import { GeometryError } from "../../error.ts";
import { rebase } from "./rebase.ts";
import {
  isEmpty,
  multiplicityAt,
  repeats,
  type Spline,
  type Stretch,
  spanIndices,
  toNet,
  toStretch,
} from "./stretch.ts";

/** A parameter, and the index of a span that holds it. */
export interface Place {
  readonly index: number;
  readonly u: number;
}

/** Finds parameters of the domain: at a knot the span to its right, at the very end the last. */
export function placesOf(stretch: Stretch, parameters: readonly number[]): Place[] {
  const spans = spanIndices(stretch);
  const breaks = [stretch.intervals[spans[0]].start, ...spans.map((index) => stretch.intervals[index].end)];
  return parameters.map((u) => ({ index: spans[intervalAt(breaks, u)], u }));
}

function multiplicityOf({ intervals }: Stretch, { index, u }: Place): number {
  if (u === intervals[index].start) return multiplicityAt(intervals, index);
  return u === intervals[index].end ? multiplicityAt(intervals, index + 1) : 0;
}

/** Adds a knot at each place, in rising order. Only the points around them are worked on. */
function insertAt(stretch: Stretch, places: readonly Place[]): Stretch {
  if (places.length === 0) return stretch;
  const { degree, intervals, rows } = stretch;
  const first = places[0].index - degree;
  const end = places[places.length - 1].index + 1;
  const around = { degree, intervals: intervals.slice(first, end + degree), rows: rows.slice(first, end) };
  const cuts = around.intervals.map((): number[] => []);
  for (const { index, u } of places) cuts[index - first].push(u);
  const refined = rebase(around, (index) => cuts[index], 0);
  return {
    degree,
    intervals: intervals.slice(0, first).concat(refined.intervals, intervals.slice(end + degree)),
    rows: rows.slice(0, first).concat(refined.rows, rows.slice(end)),
  };
}

/** Adds knots of the domain, in any order. `field` names them in the error for one that stands too often. */
export function insertKnots(net: Spline, knots: readonly number[], field: string): Spline {
  const stretch = toStretch(net);
  const { degree, intervals } = stretch;
  const spans = spanIndices(stretch);
  const [start, end] = [intervals[spans[0]].start, intervals[spans[spans.length - 1]].end];
  const sorted = knots.map((u) => (net.spec.closed && u === end ? start : u)).sort((a, b) => a - b);
  const places = placesOf(stretch, sorted);
  places.forEach((place, i) => {
    if (sorted[i + degree + 1 - multiplicityOf(stretch, place)] !== place.u) return;
    const rule = `must leave each knot a multiplicity of at most ${degree + 1} (degree + 1)`;
    throw new GeometryError(field, `${rule}, but ${place.u} would be repeated more often`);
  });
  if (!net.spec.closed) return toNet(insertAt(stretch, places), net);
  // Every lap takes the same knots.
  const cuts = new Map<number, number[]>(spans.map((index) => [intervals[index].start, []]));
  for (const { index, u } of places) cuts.get(intervals[index].start)?.push(u);
  const cutsOf = (i: number): number[] => (isEmpty(intervals[i]) ? [] : (cuts.get(intervals[i].start) ?? []));
  return toNet(rebase(stretch, cutsOf, 0), net);
}

/** The clamped stretches between each two neighbours of some places, which rise strictly. */
export function cutAt(stretch: Stretch, places: readonly Place[]): Stretch[] {
  const { degree } = stretch;
  const missing = places.flatMap((place) =>
    new Array<Place>(Math.max(degree - multiplicityOf(stretch, place), 0)).fill(place),
  );
  const { intervals, rows } = insertAt(stretch, missing);
  let at = 0;
  const seek = (side: "start" | "end", { index, u }: Place): number => {
    const { lap } = stretch.intervals[index];
    const isBefore = (i: number): boolean =>
      intervals[i].lap === lap ? intervals[i].start < u : intervals[i].lap < lap;
    while (at < intervals.length && isBefore(at)) at++;
    let found = side === "start" ? at : at - 1;
    while (isEmpty(intervals[found])) found += side === "start" ? 1 : -1;
    return found;
  };
  return places.slice(1).map((place, i) => {
    const [first, last] = [seek("start", places[i]), seek("end", place)];
    return {
      degree,
      intervals: repeats(intervals[first], "start", degree).concat(
        intervals.slice(first, last + 1),
        repeats(intervals[last], "end", degree),
      ),
      rows: rows.slice(first - degree, last + 1),
    };
  });
}

/** The curve on its domain, starting and ending on a control point. */
export function clamp(stretch: Stretch): Stretch {
  const spans = spanIndices(stretch);
  const [first, last] = [spans[0], spans[spans.length - 1]];
  const start = { index: first, u: stretch.intervals[first].start };
  const end = { index: last, u: stretch.intervals[last].end };
  return cutAt(stretch, [start, end])[0];
}
