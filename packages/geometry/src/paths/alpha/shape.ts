import { distanceToSegment } from "../../numeric/vector.ts";
import type { CurveSpec, Point } from "../../spec/types.ts";
import { type Path, REACHED, type Scope, type ShapeParameters } from "../shape-parameters.ts";
import { type Attempt, Descent } from "./descent.ts";
import { type Family, freeFamily, shiftFamily, singleFamily } from "./families.ts";
import { tautLimit } from "./limit.ts";
import { byBox, followLine, hullGap, presentFoot, searchLine, searchScattered } from "./search.ts";
import { type AlphaSpec, Spans } from "./spans.ts";
import { refine, sweep } from "./sweep.ts";
import { tensionGrid } from "./tension.ts";

interface Result {
  family: Family;
  attempt: Attempt;
}

export function alphaShape(spec: AlphaSpec, { scope, around }: Scope): ShapeParameters {
  const spans = new Spans(spec);
  const local = scope === "local" && "degree" in spec;
  const whole = (): Family => (Array.isArray(spec.alpha) ? shiftFamily(spans) : singleFamily(spans));
  const familyAt = (u: number | undefined): Family =>
    local && u !== undefined ? shiftFamily(spans, spans.locate(u).span) : whole();
  const parameter = ({ span, t }: Attempt): number => spans.parameter(span, t);
  return {
    path: (u, tolerance) => pathOf(spans, familyAt(around), u, tolerance),

    outlines(tolerance: number, within: number | undefined): Point[][] {
      const family = familyAt(around);
      const only = within === undefined ? undefined : spans.locate(within).span;
      return family.spans
        .filter((span) => span === (only ?? span))
        .flatMap((span) => sweep(spans, family, span, tolerance));
    },

    pull(target: Point, near: number | undefined): { spec: CurveSpec; u: number } {
      const nearest = (): number => parameter(presentFoot(new Descent(spans, whole(), target)));
      const family = familyAt(local ? (around ?? near ?? nearest()) : undefined);
      let result = { family, attempt: searchLine(new Descent(spans, family, target), near) };
      if (scope === undefined && result.attempt.distance > REACHED && "degree" in spec && spec.degree > 1) {
        result = byAnyAlphas(spans, target, near, result);
      }
      return { spec: result.family.spec(result.attempt.tensions), u: parameter(result.attempt) };
    },

    follow(target: Point, near: number): { spec: CurveSpec; u: number } {
      const family = familyAt(around ?? near);
      const attempt = followLine(spans, family, target, near);
      return { spec: family.spec(attempt.tensions), u: parameter(attempt) };
    },
  };
}

/** Tries what moving the alphas together leaves out: one alpha in place of a list, then each on its own. */
function byAnyAlphas(spans: Spans, target: Point, near: number | undefined, whole: Result): Result {
  let best = whole;
  const listed = Array.isArray(spans.spec.alpha);
  if (listed) {
    const family = singleFamily(spans);
    const attempt = searchLine(new Descent(spans, family, target), near);
    if (attempt.distance <= REACHED) return { family, attempt };
    if (attempt.distance < best.attempt.distance - REACHED) best = { family, attempt };
  }
  const limit = (): number => (listed ? best.attempt.distance - REACHED : REACHED);
  const holding = byBox(spans, whole.family.spans, target)
    .filter(({ gap }) => gap < limit())
    .map(({ span }) => ({
      span,
      gap: hullGap(spans, span, target),
      apart: Math.abs(span - whole.attempt.span),
    }))
    .sort((a, b) => Math.max(a.gap, REACHED) - Math.max(b.gap, REACHED) || a.apart - b.apart);
  for (const { span, gap } of holding) {
    if (gap > Math.max(limit(), REACHED)) break;
    const family = freeFamily(spans, span);
    const attempt = searchScattered(new Descent(spans, family, target));
    if (attempt.distance <= REACHED) return { family, attempt };
    if (attempt.distance < limit()) best = { family, attempt };
  }
  return best;
}

function pathOf(spans: Spans, family: Family, u: number, tolerance: number): Path {
  const { span, t } = spans.locate(u);
  const start = spans
    .arc(span, (interval) => (family.moves(interval) ? 0 : spans.present(interval)))
    .point(t);
  const free = spans
    .window(span)
    .every((interval) => family.moves(interval) || spans.lengths[interval] === 0);
  const end = free ? tautLimit(spans, span, t) : spans.arc(span, family.alphas([family.high])).point(t);
  const at = (x: number): Point[] => [spans.arc(span, family.alphas([x])).point(t)];
  const stops = refine(tensionGrid(family.low, family.high), at, tolerance);
  const taut = stops.filter(([x]) => family.alphas([x])(spans.intervals[span]) >= 0);
  const deviation = Math.max(0, ...taut.map(([, [point]]) => distanceToSegment(point, start, end)));
  return { points: stops.map(([, [point]]) => point), limits: [start, end], line: { start, end, deviation } };
}
