import type { Point } from "@tautline/geometry";
import { unguarded } from "../samples/text-cell.ts";
import type { Columns } from "./columns.ts";
import type { Row } from "./rows.ts";

/** Rows in a row that belong to one curve. */
export interface Run {
  /** The index of its first point. */
  readonly start: number;
  readonly name: string;
  /** Tells apart shapes of the same name. */
  readonly restarts: number;
  readonly curve: string;
}

/** The points of one shape, in a list for each curve. */
export interface Group {
  readonly name: string;
  readonly lists: Point[][];
}

/** Follows the "shape" and "curve" columns. Without them, all rows are one run. */
export class Grouping {
  readonly runs: Run[] = [];
  readonly #columns: Columns;
  #distance = 0;

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  add({ cells }: Row, index: number): void {
    const cell = (column: number | undefined): string => (column === undefined ? "" : (cells[column] ?? ""));
    const last = this.runs.at(-1);
    // People write a name once, on its first row.
    const name = unguarded(cell(this.#columns.shape)) || (last?.name ?? "");
    const curve = cell(this.#columns.curve) || (last?.curve ?? "");
    const distance = Number(cell(this.#columns.distance));
    const isRestart = curve === "1" && distance === 0 && this.#distance > 0;
    this.#distance = distance;
    if (last && !isRestart && last.name === name && last.curve === curve) return;
    this.runs.push({ start: index, name, curve, restarts: (last?.restarts ?? 0) + Number(isRestart) });
  }
}

export function groupsOf(points: Point[], runs: readonly Run[]): Group[] {
  const shapes = new Map<string, { name: string; curves: Map<string, Point[]> }>();
  for (const [index, { start, name, restarts, curve }] of runs.entries()) {
    const key = `${restarts} ${name}`;
    const shape = shapes.get(key) ?? { name, curves: new Map<string, Point[]>() };
    const list = shape.curves.get(curve) ?? [];
    for (const point of points.slice(start, runs[index + 1]?.start)) list.push(point);
    shapes.set(key, shape);
    shape.curves.set(curve, list);
  }
  const groups = [...shapes.values()].map(({ name, curves }) => ({ name, lists: [...curves.values()] }));
  // A column that differs on every row names points, not curves.
  return groups.some(({ lists }) => lists.some((list) => list.length > 1))
    ? groups
    : [{ name: "", lists: [points] }];
}
