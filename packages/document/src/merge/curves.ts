import type { CurveSpec } from "@tautline/geometry";
import { noiseOf, sameCurve, sameCurves } from "../compare/likeness.ts";
import { placeCurves, wholeMove } from "../compare/whole-move.ts";
import { compose, IDENTITY, invert } from "../layout/placement.ts";
import { mergeCurve } from "./curve.ts";
import { itemAt, mergeLists, type Source } from "./lists.ts";
import { each, leadingSide, otherSide, type Settle, type Side, type Three } from "./sides.ts";

/** Carries all three to where the shape ends up, so that only changes within the shape are left. */
function bringTogether(lists: Three<CurveSpec[]>, noise: number, settle: Settle): Three<CurveSpec[]> {
  const [ours, theirs] = [
    wholeMove(lists.base, lists.ours, noise),
    wholeMove(lists.base, lists.theirs, noise),
  ];
  // A side that may have moved must not be moved a second time.
  if (!ours || !theirs) return lists;
  const moves = { base: IDENTITY, ours, theirs };
  const placed = each(moves, (move) => placeCurves(lists.base, move));
  const side =
    leadingSide(placed, (first, second) => sameCurves(first, second, noise)) ?? settle("placement");
  const other = otherSide(side);
  if (moves[side] === IDENTITY) return lists;
  const carried = placeCurves(lists[other], compose(moves[side], invert(moves[other])));
  return { ...lists, base: placed[side], [other]: carried };
}

/** The curves of one shape. */
export function mergeCurves(given: Three<CurveSpec[]>, settle: Settle): CurveSpec[] {
  const leading = leadingSide(given, (first, second) => sameCurves(first, second));
  if (leading) return given[leading];
  const noise = noiseOf(given.base, given.ours, given.theirs);
  const lists = bringTogether(given, noise, settle);
  const same = (first: CurveSpec, second: CurveSpec): boolean => sameCurve(first, second, noise);

  function resolve(runs: Three<number[]>): Source[] {
    const take = (side: Side): Source[] => runs[side].map((index) => ({ [side]: index }));
    if (runs.base.length > 0) return take(settle("curves"));
    // Both only added curves. All stay, in an order that does not depend on which side is ours.
    const added = (side: Side): CurveSpec[] => runs[side].map((index) => lists[side][index] as CurveSpec);
    const first = JSON.stringify(added("ours")) < JSON.stringify(added("theirs")) ? "ours" : "theirs";
    const [known, more] = [added(first), added(otherSide(first))];
    const isNew = (_: Source, at: number): boolean =>
      !known.some((curve) => same(curve, more[at] as CurveSpec));
    return [...take(first), ...take(otherSide(first)).filter(isNew)];
  }

  return (mergeLists(lists, same, resolve) as Source[]).map((source) =>
    itemAt(lists, source, (curves) => mergeCurve(curves, noise, settle)),
  );
}
