import { align } from "../compare/align.ts";
import { each, leadingSide, type Side, type Three } from "./sides.ts";

/** Where an item of the merged list stands in each list that has it. */
export type Source = Partial<Three<number>>;

export function isShared(source: Source): source is Three<number> {
  return source.base !== undefined;
}

/**
 * Merges the structure of three lists, as diff3 does lines. Items that all three have, changed or not,
 * are left for the caller to merge. Between them, the side that added or removed items wins. Where both did,
 * `resolve` is given the three runs of indices, and without an answer the result is undefined.
 */
export function mergeLists<Item>(
  lists: Three<readonly Item[]>,
  same: (first: Item, second: Item) => boolean,
  resolve?: (runs: Three<number[]>) => Source[] | undefined,
): Source[] | undefined {
  const [inOurs, inTheirs] = [align(lists.base, lists.ours, same), align(lists.base, lists.theirs, same)];
  const shared = inOurs
    .map((ours, base) => ({ base, ours, theirs: inTheirs[base] as number }))
    .filter(({ ours, theirs }) => ours >= 0 && theirs >= 0);
  const end = each(lists, ({ length }) => length);
  const sameRun = (first: Item[], second: Item[]): boolean =>
    first.length === second.length && first.every((item, index) => same(item, second[index] as Item));
  const merged: Source[] = [];
  let last = { base: -1, ours: -1, theirs: -1 };
  for (const next of [...shared, end]) {
    const run = (list: Side | "base"): number[] =>
      Array.from({ length: next[list] - last[list] - 1 }, (_, step) => last[list] + 1 + step);
    const runs = { base: run("base"), ours: run("ours"), theirs: run("theirs") };
    const items = (list: Side | "base"): Item[] => runs[list].map((index) => lists[list][index] as Item);
    const contents = { base: items("base"), ours: items("ours"), theirs: items("theirs") };
    const side = leadingSide(contents, sameRun);
    const twins = sameRun(contents.ours, contents.theirs);
    const between = side
      ? runs[side].map((index, step) => ({ [side]: index, ...(twins && { theirs: runs.theirs[step] }) }))
      : resolve?.(runs);
    if (!between) return undefined;
    merged.push(...between);
    if (next !== end) merged.push(next);
    last = next;
  }
  return merged;
}

/** The item at a source: merged if all three lists have it, and otherwise that of the side that added it. */
export function itemAt<Item>(
  lists: Three<readonly Item[]>,
  source: Source,
  merge: (items: Three<Item>) => Item,
): Item {
  const at = (list: Side | "base"): Item => lists[list][source[list] as number] as Item;
  if (isShared(source)) return merge({ base: at("base"), ours: at("ours"), theirs: at("theirs") });
  return at(source.ours === undefined ? "theirs" : "ours");
}
