import { deepEqual } from "fast-equals";
import { alphaOf, type CurveFields } from "../compare/likeness.ts";
import { intervalKeys } from "../layout/net.ts";
import type { Source } from "./lists.ts";
import { each, leadingSide, otherSide, type Settle, SIDES, type Side, type Three } from "./sides.ts";

type Alpha = Pick<CurveFields, "alpha">;

/** For curves of one form. An interval's alpha travels with the control point beside it, as in the document. */
export function mergeAlpha(curves: Three<CurveFields>, sources: Source[], settle: Settle): Alpha {
  const alphas = each(curves, alphaOf);
  if (Object.values(alphas).every((alpha) => typeof alpha === "number")) {
    const side = leadingSide(alphas) ?? settle("alpha");
    return { alpha: curves[side].alpha === undefined ? undefined : alphas[side] };
  }
  const ids = sources.map((_, index) => String(index));
  const readerOf = (list: Side | "base"): ((key: string) => number | undefined) => {
    const alpha = alphas[list];
    if (typeof alpha === "number") return () => alpha;
    const own = curves[list].points.map(() => "removed");
    for (const [index, source] of sources.entries()) {
      if (source[list] !== undefined) own[source[list]] = String(index);
    }
    const values = new Map(intervalKeys(curves[list], own).map((key, interval) => [key, alpha[interval]]));
    return (key) => values.get(key);
  };
  const readers = { base: readerOf("base"), ours: readerOf("ours"), theirs: readerOf("theirs") };
  const alpha = intervalKeys(curves.base, ids).map((key) => {
    const { base, ours, theirs } = each(readers, (read) => read(key));
    if (ours === undefined || theirs === undefined) return ours ?? theirs ?? 0;
    const values = { base, ours, theirs };
    return values[leadingSide(values) ?? settle("alpha")];
  });
  return { alpha };
}

/**
 * For a curve whose knot intervals a side has rewritten. Only one alpha for the whole curve means
 * the same on the new ones, so with any other change on the other side there is no answer.
 */
export function carryAlpha(curves: Three<CurveFields>, rewrote: Record<Side, boolean>): Alpha | undefined {
  const alphas = each(curves, alphaOf);
  for (const side of SIDES) {
    const other = otherSide(side);
    if (!rewrote[other] && deepEqual(alphas.base, alphas[other])) return { alpha: curves[side].alpha };
  }
  const side = leadingSide(alphas);
  if (!side) return undefined;
  const plain = Object.values(curves).every(
    (curve) => curve.kind === curves.base.kind && typeof alphaOf(curve) === "number",
  );
  return plain || deepEqual(alphas.ours, alphas.theirs) ? { alpha: alphas[side] || undefined } : undefined;
}
