import { EditError } from "@tautline/document";
import { type Curve, close, createCurve, join, line, type Point, reverse } from "@tautline/geometry";
import { formatNumber } from "../../ui/number-text.ts";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { degreeOf, gapBetween, isClosed, sizeOf, splineOnPolygon, weightsOf } from "./polygon.ts";
import { swapCurves } from "./regroup.ts";
import { applyRewrites, checkCount, editableCurves } from "./rewrite.ts";

/** Ends meet if their gap is below this share of the size. */
const MEETING = 1e-7;
const MOST_CURVES = 500;

interface Connected {
  readonly curve: Curve;
  /** Those that a straight line now bridges. */
  readonly gaps: readonly number[];
}

function endsOf(curve: Curve): [Point, Point] {
  return [curve.point(curve.domain[0]), curve.point(curve.domain[1])];
}

function endsMeet(curve: Curve): boolean {
  return gapBetween(...endsOf(curve)) <= MEETING * sizeOf(curve.spec);
}

/** The curve, with a straight line on to `point` unless it ends there. */
function reaching(curve: Curve, point: Point): Connected {
  const [, end] = endsOf(curve);
  const gap = gapBetween(end, point);
  if (gap <= MEETING * sizeOf(curve.spec)) return { curve, gaps: [] };
  return { curve: join(curve, line(end, point)), gaps: [gap] };
}

export function closeCurve(open: Curve): Connected {
  const { curve, gaps } = reaching(open, endsOf(open)[0]);
  return { curve: close(curve, 2 * MEETING * sizeOf(curve.spec)), gaps };
}

/** A closed spline on the same control points, with no corner where the ends were. */
export function closeSmoothly(curve: Curve): Curve {
  const { spec } = curve;
  const count = spec.points.length - (endsMeet(curve) ? 1 : 0);
  if (count < 3) throw new EditError("A closed curve needs at least 3 control points.");
  const degree = spec.kind === "ah-spline" ? Math.max(2, degreeOf(spec)) : 3;
  const points = spec.points.slice(0, count);
  return createCurve({
    ...splineOnPolygon(spec, degree, true),
    points,
    weights: weightsOf(spec)?.slice(0, count),
  });
}

function inSpace(curve: Curve): Curve {
  return createCurve({ ...curve.spec, points: curve.spec.points.map(([x, y, z = 0]): Point => [x, y, z]) });
}

/** Grows the first curve at whichever ends are nearest, keeping its direction. A ring comes back closed. */
export function joinCurves(curves: readonly Curve[]): Connected {
  const lifted = curves.some(({ dimension }) => dimension === 3) ? curves.map(inSpace) : curves;
  const rest = new Map(lifted.slice(1).map((curve) => [curve, endsOf(curve)]));
  let chain = lifted[0] as Curve;
  const gaps: number[] = [];
  while (rest.size > 0) {
    const chainEnds = endsOf(chain);
    let best = { gap: Infinity, next: chain, append: true, backward: false };
    for (const [next, ends] of rest) {
      for (const own of [1, 0] as const) {
        for (const other of [0, 1] as const) {
          const gap = gapBetween(chainEnds[own], ends[other]);
          if (gap < best.gap) best = { gap, next, append: own === 1, backward: own === other };
        }
      }
    }
    rest.delete(best.next);
    const next = best.backward ? reverse(best.next) : best.next;
    const [first, second] = best.append ? [chain, next] : [next, chain];
    const head = reaching(first, endsOf(second)[0]);
    gaps.push(...head.gaps);
    chain = join(head.curve, second, 2 * MEETING * sizeOf(head.curve.spec));
  }
  return { curve: endsMeet(chain) ? closeCurve(chain).curve : chain, gaps };
}

function tellOfGaps(editor: EditorModel, gaps: readonly number[]): void {
  if (gaps.length === 0) return;
  const widest = `${formatNumber(gaps.reduce((a, b) => Math.max(a, b)))} ${editor.design.units}`;
  editor.notify(
    gaps.length === 1
      ? `A straight line bridges the gap of ${widest}.`
      : `Straight lines bridge ${gaps.length} gaps, the widest ${widest}.`,
  );
}

export function openCurves(editor: EditorModel): SelectedCurve[] {
  return editableCurves(editor).filter(({ curve }) => !isClosed(curve.spec));
}

export function closeCurves(editor: EditorModel, targets: readonly SelectedCurve[]): void {
  const closed = targets.map((target) => ({ target, ...closeCurve(target.curve) }));
  applyRewrites(
    editor,
    closed.map(({ target, curve }) => ({ target, spec: curve.spec })),
  );
  tellOfGaps(
    editor,
    closed.flatMap(({ gaps }) => gaps),
  );
}

/** The shape that was selected first takes the joined curve. One open curve is joined to itself. */
export function joinSelected(editor: EditorModel): void {
  const targets = openCurves(editor);
  const [first, second] = targets;
  if (!first || !second) {
    closeCurves(editor, targets);
    return;
  }
  checkCount(targets, MOST_CURVES, "join at once");
  const joined = joinCurves(targets.map(({ curve }) => curve));
  swapCurves(
    editor,
    new Map(targets.map(({ curve }) => [curve, curve === first.curve ? [joined.curve.spec] : []])),
  );
  editor.select([first.shapeId]);
  tellOfGaps(editor, joined.gaps);
}
