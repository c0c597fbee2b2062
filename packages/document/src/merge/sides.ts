import { deepEqual } from "fast-equals";

export type Side = "ours" | "theirs";

export const SIDES = ["ours", "theirs"] as const;

/** One thing as both sides last had it in common, and as each has it now. */
export type Three<Value> = Readonly<Record<Side | "base", Value>>;

/**
 * What two sides can disagree on. A choice of "shape", "curves" or "surface" takes that side's whole.
 * Any other takes only the values that both changed, so "points" leaves each side's moves of other points in place.
 */
export type Aspect =
  | "units"
  | "order"
  | "shape"
  | "name"
  | "style"
  | "curves"
  | "surface"
  | "placement"
  | "points"
  | "alpha"
  | "beta"
  | "weights"
  | "matrix";

/** Notes a conflict, and says which side wins it. */
export type Settle = (aspect: Aspect) => Side;

export function each<From, To>(three: Three<From>, map: (value: From) => To): Three<To> {
  return { base: map(three.base), ours: map(three.ours), theirs: map(three.theirs) };
}

export function otherSide(side: Side): Side {
  return side === "ours" ? "theirs" : "ours";
}

/** The side that holds every change, or undefined if both changed the value, and differently. */
export function leadingSide<Value>(
  { base, ours, theirs }: Three<Value>,
  same: (first: Value, second: Value) => boolean = deepEqual,
): Side | undefined {
  if (same(base, theirs) || same(ours, theirs)) return "ours";
  return same(base, ours) ? "theirs" : undefined;
}
