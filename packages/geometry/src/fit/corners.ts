import { lerp } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { separation, turnAt } from "./polyline.ts";

/** Directions are taken over this many tolerances, so that jitter within the tolerance barely turns them. */
const ARM = 6;
/** A turn this sharp is a corner even among other turns, as in a zigzag. */
const SHARP = (80 * Math.PI) / 180;
const MAX_NEIGHBOURS = 8;

/** The indices, rising, at which a stroke turns by more than `angle` all at once. */
export function findCorners(
  points: readonly Point[],
  tolerance: number,
  angle: number,
  closed: boolean,
): number[] {
  const count = points.length;
  const wrap = (index: number): number => ((index % count) + count) % count;
  const at = (index: number): Point => points[wrap(index)];
  /** The first point an arm away, or `from` itself if there is none. Growing steps bound the work. */
  const reach = (from: number, way: number): number => {
    const room = closed ? count >> 1 : way > 0 ? count - 1 - from : from;
    for (let offset = 1; offset <= room; offset += 1 + (offset >> 4)) {
      if (separation(at(from), at(from + way * offset)) >= ARM * tolerance) return from + way * offset;
    }
    return from;
  };
  /** The mean of a point and its near neighbours, as many on each side. */
  const steadied = (index: number): Point => {
    const room = Math.min(closed ? count >> 2 : Math.min(index, count - 1 - index), MAX_NEIGHBOURS);
    let mean = at(index);
    for (let k = 1; k <= room && separation(at(index - k), at(index + k)) < 0.75 * ARM * tolerance; k++) {
      mean = lerp(mean, lerp(at(index - k), at(index + k), 0.5), 2 / (2 * k + 1));
    }
    return mean;
  };
  const candidates: { index: number; before: number; after: number; turn: number }[] = [];
  for (let index = 0; index < count; index++) {
    const [before, after] = [reach(index, -1), reach(index, 1)];
    const turn = turnAt(at(before), at(index), at(after));
    if (turn <= angle) continue;
    if (
      turn > SHARP ||
      isSudden([reach(before, -1), before, index, after, reach(after, 1)].map(steadied), angle)
    ) {
      candidates.push({ index, before, after, turn });
    }
  }
  const claimed = new Uint8Array(count);
  const corners = new Set<number>();
  for (const { index, before, after } of candidates.sort((a, b) => b.turn - a.turn)) {
    if (claimed[index]) continue;
    const detour = (i: number): number => separation(at(before), at(i)) + separation(at(i), at(after));
    let tip = index;
    for (let i = before + 1; i < after; i++) if (!claimed[wrap(i)] && detour(i) > detour(tip)) tip = i;
    for (let i = before + 1; i < after; i++) claimed[wrap(i)] = 1;
    corners.add(wrap(tip));
  }
  return [...corners].sort((a, b) => a - b);
}

/**
 * Judges five points an arm apart. A corner turns as much over two arms as over one, and little beside itself;
 * a bend turns more over two, and jitter less.
 */
function isSudden([earlier, before, tip, after, later]: Point[], angle: number): boolean {
  const [near, wide] = [turnAt(before, tip, after), turnAt(earlier, tip, later)];
  const beside = turnAt(earlier, before, tip) + turnAt(tip, after, later);
  return Math.min(near, wide) > 0.85 * angle && beside < 0.6 * near;
}
