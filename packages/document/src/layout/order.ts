import { generateKeyBetween, generateNKeysBetween } from "fractional-indexing";
import type * as Y from "yjs";
import { changedShapeIds, readPath, shapesOf } from "./tree.ts";

export interface Ordered {
  readonly id: string;
  readonly order: string;
}

/** By fractional index, then by id, so that two equal indices sort alike for everyone. */
export function byOrder(a: Ordered, b: Ordered): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.id < b.id ? -1 : 1;
}

/** An index between two others, or undefined if they are equal or either is malformed. */
export function orderBetween(low: string | null, high: string | null): string | undefined {
  if (low !== null && high !== null && low >= high) return undefined;
  try {
    return generateKeyBetween(low, high);
  } catch {
    return undefined;
  }
}

export function isOrder(value: unknown): value is string {
  return (
    typeof value === "string" && /^[\da-z]{2,1000}$/i.test(value) && orderBetween(value, null) !== undefined
  );
}

/** Rising indices for a list, which keep the `present` ones wherever they already rise. */
export function assignOrders(present: readonly unknown[]): string[] {
  const orders: string[] = [];
  const fillUpTo = (position: number, high: string | null): void => {
    for (const order of generateNKeysBetween(orders.at(-1) ?? null, high, position - orders.length)) {
      orders.push(order);
    }
  };
  for (const [position, order] of present.entries()) {
    if (!isOrder(order) || order <= (orders.at(-1) ?? "")) continue;
    fillUpTo(position, order);
    orders.push(order);
  }
  fillUpTo(present.length, null);
  return orders;
}

const highestOrders = new WeakMap<Y.Doc, { order: string | null }>();

// Watching the document spares a scan of every shape for each one that is added.
function watchHighestOrder(doc: Y.Doc): { order: string | null } {
  const highest: { order: string | null } = { order: null };
  const consider = (ids: Iterable<string>): void => {
    for (const id of ids) {
      const order = readPath(doc, ["shapes", id, "order"]);
      if (isOrder(order) && order > (highest.order ?? "")) highest.order = order;
    }
  };
  consider(shapesOf(doc).keys());
  shapesOf(doc).observeDeep((events) => consider(changedShapeIds(events)));
  highestOrders.set(doc, highest);
  return highest;
}

/** An index above every shape's, and above every one that it returned before. */
export function nextTopOrder(doc: Y.Doc): string {
  const highest = highestOrders.get(doc) ?? watchHighestOrder(doc);
  highest.order = generateKeyBetween(highest.order, null);
  return highest.order;
}
