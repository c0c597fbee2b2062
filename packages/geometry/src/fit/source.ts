import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { kindOf } from "../kinds/table.ts";
import { scale, subtract } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { type Arc, arcOf, controlPoint, type PlacedArc } from "./arc.ts";
import { TOUCHING } from "./assemble.ts";
import { Frame } from "./frame.ts";
import { separation } from "./polyline.ts";

/** The curve between two knots. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
  readonly arcs: PlacedArc[];
  /** How many derivatives its knots make continuous at its start: -1 if not even the position. */
  readonly smoothness: number;
}

/** A curve that is to be converted, moved into a frame. */
export interface Source {
  readonly frame: Frame;
  readonly curve: Curve;
  readonly closed: boolean;
  readonly spans: SourceSpan[];
}

/** Unit tangents that differ by more than this make a corner. */
const CORNER_ANGLE = 1e-5;
/** Points closer than this, in a frame, give no reliable direction. */
export const BLUR = 1e-10;

export function sourceOf({ spec }: Curve): Source {
  const frame = new Frame(spec.points);
  const curve = createCurve({ ...spec, points: spec.points.map((point) => frame.enter(point)) });
  const basis = kindOf(spec.kind).basis(spec, spec.points.length);
  const cells = curve.cells()[Symbol.iterator]();
  const last = basis.breaks.length - 2;
  const spans = basis.breaks.slice(1).map((end, index): SourceSpan => {
    const arcs = basis
      .span(index)
      .cells()
      .map((): PlacedArc => {
        const cell = cells.next().value;
        return { ...arcOf(cell), start: cell.start, end: cell.end };
      });
    const before = index > 0 ? basis.firstActive(index - 1) : basis.firstActive(last) - basis.count;
    const multiplicity = basis.firstActive(index) - before;
    return { start: basis.breaks[index], end, arcs, smoothness: basis.width - 1 - multiplicity };
  });
  return { frame, curve, closed: spec.kind === "ah-spline" && spec.closed === true, spans };
}

export function startOf(arcs: readonly Arc[]): Point {
  return controlPoint(arcs[0], 0);
}

export function endOf(arcs: readonly Arc[]): Point {
  const arc = arcs[arcs.length - 1];
  return controlPoint(arc, arc.axes[0].length - 1);
}

/** The forward unit tangent at one end of some arcs, from the nearest control point that stands apart. */
export function headingOf(arcs: readonly Arc[], side: "start" | "end"): Point | undefined {
  const forward = side === "start";
  const origin = forward ? startOf(arcs) : endOf(arcs);
  for (const arc of forward ? arcs : arcs.toReversed()) {
    const last = arc.axes[0].length - 1;
    for (let k = 1; k <= last; k++) {
      const point = controlPoint(arc, forward ? k : last - k);
      const length = separation(point, origin);
      if (length > BLUR) return scale(subtract(point, origin), (forward ? 1 : -1) / length);
    }
  }
  return undefined;
}

/** Whether the curve jumps, turns or stands still between one span and the next. */
export function isCorner(before: SourceSpan, after: SourceSpan): boolean {
  if (separation(endOf(before.arcs), startOf(after.arcs)) > TOUCHING) return true;
  const [arriving, leaving] = [headingOf(before.arcs, "end"), headingOf(after.arcs, "start")];
  return arriving && leaving ? separation(arriving, leaving) > CORNER_ANGLE : arriving !== leaving;
}

/** The spans in runs, cut wherever `cuts` says. */
export function runsOf(
  spans: readonly SourceSpan[],
  cuts: (before: SourceSpan, after: SourceSpan) => boolean,
): SourceSpan[][] {
  const runs: SourceSpan[][] = [];
  spans.forEach((span, i) => {
    if (i === 0 || cuts(spans[i - 1], span)) runs.push([]);
    runs[runs.length - 1].push(span);
  });
  return runs;
}
