import { generateNKeysBetween } from "fractional-indexing";
import { type Draft, edit, type Target } from "../draft.ts";
import { assignOrders, byOrder, isOrder, type Ordered } from "../layout/order.ts";
import { shapesOf } from "../layout/tree.ts";
import { locateShape } from "./locate.ts";

function stack(draft: Draft): Ordered[] {
  const added = draft.writes.flatMap(({ path: [root, id] }) => (root === "shapes" ? [id as string] : []));
  return [...new Set([...shapesOf(draft.doc).keys(), ...added])]
    .flatMap((id) => {
      const order = draft.read(["shapes", id, "order"]);
      return typeof order === "string" ? [{ id, order }] : [];
    })
    .sort(byOrder);
}

/**
 * Puts the shapes directly under the shape `under`, or on top if there is none, keeping their own order.
 * A place in the stack is one value, so a shape that two people move at once still exists once.
 */
export function reorderShapes(target: Target, ids: readonly string[], under?: string): void {
  edit(target, (draft) => {
    for (const id of under === undefined ? ids : [...ids, under]) locateShape(draft, id);
    const moving = new Set(ids);
    const before = stack(draft);
    const moved = before.filter(({ id }) => moving.has(id));
    const others = before.filter(({ id }) => !moving.has(id));
    const place = before.findIndex(({ id }) => id === under);
    const at = place < 0 ? others.length : before.slice(0, place).filter(({ id }) => !moving.has(id)).length;
    const after = [...others.slice(0, at), ...moved, ...others.slice(at)];
    if (after.every((shape, index) => shape === before[index])) return;
    const [low = null, high = null] = [others[at - 1]?.order, others[at]?.order];
    const hasRoom =
      [low, high].every((order) => order === null || isOrder(order)) && (low === null || low !== high);
    // Shapes added at once can share an index, and then some of the others must move too.
    const [shapes, orders] = hasRoom
      ? [moved, generateNKeysBetween(low, high, moved.length)]
      : [after, assignOrders(after.map(({ id, order }) => (moving.has(id) ? undefined : order)))];
    for (const [index, { id }] of shapes.entries()) {
      draft.write({ path: ["shapes", id, "order"], value: orders[index] });
    }
  });
}

/** Hides, shows, locks or unlocks. A flag that is left out stays as it is. */
export function setFlags(
  target: Target,
  ids: readonly string[],
  flags: { hidden?: boolean; locked?: boolean },
): void {
  edit(target, (draft) => {
    for (const id of ids) {
      locateShape(draft, id);
      for (const flag of ["hidden", "locked"] as const) {
        if (flags[flag] !== undefined)
          draft.write({ path: ["shapes", id, flag], value: flags[flag] || undefined });
      }
    }
  });
}
