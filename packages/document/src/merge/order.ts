import { deepEqual } from "fast-equals";
import { restackedIds } from "../compare/align.ts";
import { each, otherSide, type Settle, SIDES, type Side, type Three } from "./sides.ts";

/** Stands for the bottom of the stack. No shape has this id. */
const BOTTOM = "";

/**
 * Every id of either side, from the bottom up. Shapes that nobody restacked keep their order, and each
 * other one stays just above the one of those that it is above on its own side.
 */
export function mergeOrder(orders: Three<string[]>, settle: Settle): string[] {
  const has = each(orders, (ids) => new Set(ids));
  const common = orders.base.filter((id) => has.ours.has(id) && has.theirs.has(id));
  const moved = each(orders, (ids) => restackedIds(common, ids));
  const fixed = new Set(common.filter((id) => !moved.ours.has(id) && !moved.theirs.has(id)));

  const placesOn = (side: Side): Map<string, string> => {
    const places = new Map<string, string>();
    let anchor = BOTTOM;
    for (const id of orders[side]) {
      if (fixed.has(id)) anchor = id;
      else if (moved[side].has(id) || !moved[otherSide(side)].has(id)) places.set(id, anchor);
    }
    return places;
  };
  const places = { ours: placesOn("ours"), theirs: placesOn("theirs") };
  const twice = (side: Side): [string, string][] =>
    [...places[side]].filter(([id]) => places[otherSide(side)].has(id));
  if (!deepEqual(twice("ours"), twice("theirs"))) {
    const loser = otherSide(settle("order"));
    for (const [id] of twice(loser)) places[loser].delete(id);
  }

  const runs = new Map(
    [BOTTOM, ...fixed].map((id) => [id, { ours: [] as string[], theirs: [] as string[] }]),
  );
  for (const side of SIDES) {
    for (const [id, anchor] of places[side]) runs.get(anchor)?.[side].push(id);
  }
  return [...runs].flatMap(([anchor, { ours, theirs }]) => {
    // By id, so that the result does not depend on which side is ours.
    const above = new Set(ours.join() < theirs.join() ? [...ours, ...theirs] : [...theirs, ...ours]);
    return anchor === BOTTOM ? [...above] : [anchor, ...above];
  });
}
