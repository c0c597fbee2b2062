import type { Point } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import { gapBetween, rangeOf } from "./extent.ts";
import type { Table } from "./table.ts";

/** How near the nose or the trailing edge a surface must end, as a share of the chord. */
const NEAR = 0.03;

/** If the table is an airfoil, its points from the trailing edge round the nose and back. */
export function airfoilOf(table: Table, notes: Notes): Point[] | undefined {
  if (table.runs.length > 1 || table.points[0]?.length !== 2) return undefined;
  const joined = joinLednicer(table, notes);
  const points = joined ?? table.points;
  if (!joined && !isSelig(points)) return undefined;

  const [nose, tail] = rangeOf(points, 0);
  const shown = (length: number): string => `${Number(length.toPrecision(4))} ${table.units}`;
  const gap = gapBetween(points[0] as Point, points.at(-1) as Point);
  const edge = gap === 0 ? "is sharp" : `is open by ${shown(gap)}`;
  notes.assume(
    `Read as an airfoil in the ${joined ? "Lednicer" : "Selig"} layout. Its chord is ${shown(tail - nose)}, and its trailing edge ${edge}.`,
  );
  return points;
}

/** Slender, with its nose at x = 0, and both ends at a trailing edge that points backward. */
function isSelig(points: readonly Point[]): boolean {
  if (points.length < 7) return false;
  const [[nose, tail], [bottom, top]] = [rangeOf(points, 0), rangeOf(points, 1)];
  const chord = tail - nose;
  if (Math.abs(nose) > NEAR * chord || top - bottom > 0.6 * chord) return false;
  const travel = points.reduce((sum, [x], index) => sum + Math.abs(x - (points[index - 1]?.[0] ?? x)), 0);
  const isWedge = (from: readonly Point[]): boolean => {
    const [x, y] = from[0] as Point;
    const next = from.find((point) => point[0] < x);
    return tail - x <= NEAR * chord && next !== undefined && Math.abs(next[1] - y) < x - next[0];
  };
  return travel <= (2 + NEAR) * chord && isWedge(points) && isWedge(points.toReversed());
}

/** A row that counts the points of each surface, and then each surface from the nose to the trailing edge. */
function joinLednicer({ points: all, line }: Table, notes: Notes): Point[] | undefined {
  const counts = all[0] as Point;
  if (all.length < 7 || !counts.every((count) => Number.isInteger(count) && count >= 3)) return undefined;
  const points = all.slice(1);
  const [nose, tail] = rangeOf(points, 0);
  const chord = tail - nose;
  const isAt = (x: number, point: Point | undefined): boolean =>
    !!point && Math.abs(point[0] - x) <= NEAR * chord;
  const addsUp = counts[0] + counts[1] === points.length;
  const isNormalised = tail <= 1 + NEAR && rangeOf(points, 1).every((y) => Math.abs(y) < 0.5);
  if (!isAt(0, points[0]) || !(addsUp || isNormalised)) return undefined;

  const turn = points.findIndex(([x], index) => (points[index - 1]?.[0] ?? x) - x > chord / 2);
  const [upper, lower] = [points.slice(0, turn), points.slice(turn)];
  const stated = `counts ${counts[0]} and ${counts[1]} points`;
  if (turn < 0 || !isAt(nose, lower[0]) || !isAt(tail, upper.at(-1)) || !isAt(tail, lower.at(-1))) {
    if (!isNormalised) return undefined;
    throw new FormatError(
      `This airfoil ${stated}, but the ${points.length} that follow are not two surfaces from nose to trailing edge. Check that the file is whole.`,
      line,
    );
  }
  if (!addsUp || turn !== counts[0]) {
    notes.assume(
      `Line ${line} ${stated}, but the surfaces have ${upper.length} and ${lower.length}. All were read.`,
    );
  }
  const sharesNose = gapBetween(upper[0] as Point, lower[0] as Point) === 0;
  return upper.reverse().concat(sharesNose ? lower.slice(1) : lower);
}
