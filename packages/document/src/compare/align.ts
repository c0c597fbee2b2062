/** Past this many pairs, only a common start and end are looked for. */
const MOST_PAIRS = 1_000_000;

type Match = [before: number, after: number];

function longestCommon(rows: number, columns: number, same: (i: number, j: number) => boolean): Match[] {
  if (rows * columns > MOST_PAIRS) return [];
  const lengths = new Uint16Array((rows + 1) * (columns + 1));
  const at = (i: number, j: number): number => lengths[i * (columns + 1) + j] as number;
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      lengths[i * (columns + 1) + j] = same(i, j)
        ? at(i + 1, j + 1) + 1
        : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  const matches: Match[] = [];
  for (let i = 0, j = 0; i < rows && j < columns; ) {
    if (same(i, j)) matches.push([i++, j++]);
    else if (at(i + 1, j) >= at(i, j + 1)) i++;
    else j++;
  }
  return matches;
}

/**
 * Which item became which, in lists whose items have no ids: for each index of `before` its index in
 * `after`, or -1. Between two unchanged items, runs of equal length count as changed in place.
 */
export function align<Item>(
  before: readonly Item[],
  after: readonly Item[],
  same: (first: Item, second: Item) => boolean,
): number[] {
  const sameAt = (i: number, j: number): boolean => same(before[i] as Item, after[j] as Item);
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && sameAt(head, head)) head++;
  while (head + tail < shorter && sameAt(before.length - 1 - tail, after.length - 1 - tail)) tail++;
  const [rows, columns] = [before.length - head - tail, after.length - head - tail];
  const matches = longestCommon(rows, columns, (i, j) => sameAt(head + i, head + j));

  if (rows === columns) {
    const inPlace = before.filter((_, index) => sameAt(index, index)).length;
    if (inPlace >= head + tail + matches.length) return before.map((_, index) => index);
  }
  const partners = before.map((_, index) => {
    if (index < head) return index;
    return index >= head + rows ? index + columns - rows : -1;
  });
  let [row, column] = [0, 0];
  for (const [i, j] of [...matches, [rows, columns] as Match]) {
    if (i - row === j - column) while (row < i) partners[head + row++] = head + column++;
    if (i < rows) partners[head + i] = head + j;
    [row, column] = [i + 1, j + 1];
  }
  return partners;
}

/** The fewest ids whose moves turn one order into the other. Ids that are not in both are ignored. */
export function restackedIds(before: readonly string[], after: readonly string[]): Set<string> {
  const ranks = new Map(before.map((id, rank) => [id, rank]));
  const shared = after.filter((id) => ranks.has(id));
  type Chain = { id: string; rank: number; below: Chain | undefined };
  // Patience sorting: for each length, the rising chain that ends lowest.
  const chains: Chain[] = [];
  for (const id of shared) {
    const rank = ranks.get(id) as number;
    let [low, high] = [0, chains.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((chains[middle] as Chain).rank < rank) low = middle + 1;
      else high = middle;
    }
    chains[low] = { id, rank, below: chains[low - 1] };
  }
  const moved = new Set(shared);
  for (let link = chains.at(-1); link; link = link.below) moved.delete(link.id);
  return moved;
}
