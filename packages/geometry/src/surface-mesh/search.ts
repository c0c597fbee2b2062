import { dot } from "../numeric/vector.ts";
import type { Interval, Point3, Surface } from "../surface/types.ts";
import { type Block, cellTreeOf, halvesOf } from "./cell-tree.ts";
import { pointAt } from "./samples.ts";

/** A function of a point in space, to be made least over a surface. */
export interface Objective {
  value(point: Point3): number;
  /** Its least value in the box whose six numbers start at `at`. */
  floor(boxes: Float64Array, at: number): number;
  gradient(point: Point3): Point3;
  /** Its second derivative, the same in every direction. */
  readonly bend: number;
}

export interface Found {
  readonly u: number;
  readonly v: number;
  readonly point: Point3;
  readonly value: number;
}

type Pair = [u: number, v: number];

const MOST_STEPS = 40;

/** Branch and bound over the cells, with Newton's method in each. It stops early at a value that is `enough`. */
export function leastOver(surface: Surface, objective: Objective, enough = -Infinity): Found {
  const { lines, grid, boxes, root } = cellTreeOf(surface);
  const sample = (i: number, j: number): Found => {
    const point = pointAt(grid, i * lines.v.length + j);
    return { u: lines.u[i], v: lines.v[j], point, value: objective.value(point) };
  };
  const lesser = (a: Found, b: Found): Found => (b.value < a.value ? b : a);
  const searchCell = (i: number, j: number): Found => {
    const cell = [lines.u.slice(i, i + 3), lines.v.slice(j, j + 3)].map(
      ([from, , to]): Interval => [from, to],
    );
    // The middle comes first, since a start on a pole has no slope to follow round it.
    const found = descend(surface, objective, cell, sample(i + 1, j + 1));
    let start = found;
    for (let k = 0; k < 9; k++) start = lesser(start, sample(i + Math.floor(k / 3), j + (k % 3)));
    return start === found ? found : descend(surface, objective, cell, start);
  };
  const floorOf = (block: Block): number => objective.floor(boxes, 6 * block[0]);

  let best = sample(0, 0);
  const visit = (block: Block): void => {
    if (best.value <= enough || floorOf(block) >= best.value - 1e-14 * Math.abs(best.value)) return;
    const halves = halvesOf(block);
    if (!halves) best = lesser(best, searchCell(2 * block[1], 2 * block[2]));
    else for (const half of floorOf(halves[0]) <= floorOf(halves[1]) ? halves : halves.reverse()) visit(half);
  };
  visit(root);
  return best;
}

function descend(surface: Surface, objective: Objective, cell: Interval[], start: Found): Found {
  const clamp = (at: number, k: number): number => Math.min(Math.max(at, cell[k][0]), cell[k][1]);
  const advance = (from: Found, step: Pair): Found | undefined => {
    for (let share = 1; share > 1e-4; share /= 4) {
      const [u, v] = [clamp(from.u + share * step[0], 0), clamp(from.v + share * step[1], 1)];
      const moved = Math.abs(u - from.u) / widthOf(cell[0]) + Math.abs(v - from.v) / widthOf(cell[1]);
      if (!(moved > 1e-14)) break;
      const point = surface.point(u, v);
      const value = objective.value(point);
      if (value < from.value) return { u, v, point, value };
      if (moved < 1e-8) break;
    }
    return undefined;
  };
  let best = start;
  for (let count = 0; count < MOST_STEPS; count++) {
    let next: Found | undefined;
    for (const step of stepsFrom(surface, objective, cell, best)) next ??= advance(best, step);
    if (!next) break;
    best = next;
  }
  return best;
}

function widthOf([from, to]: Interval): number {
  return to - from;
}

/** Steps to try in turn: Newton's in both parameters, then in each alone, which is what works along a side. */
function stepsFrom(surface: Surface, objective: Objective, cell: Interval[], from: Found): Pair[] {
  const at = [from.u, from.v];
  // On the far side of a cell, a derivative would be that of the next patch.
  const [u, v] = at.map((value, k) => Math.min(value, cell[k][1] - 1e-11 * widthOf(cell[k])));
  const pull = objective.gradient(from.point);
  const tangents = [surface.derivative(u, v, 1, 0), surface.derivative(u, v, 0, 1)];
  const slopes = tangents.map((tangent) => dot(pull, tangent));
  const free = [0, 1].filter((k) => slopes[k] !== 0 && at[k] !== cell[k][slopes[k] > 0 ? 0 : 1]);
  const metric = (k: number, l: number): number => objective.bend * dot(tangents[k], tangents[l]);
  const second = (k: number, l: number): number =>
    metric(k, l) + dot(pull, surface.derivative(u, v, 2 - k - l, k + l));
  const bends = [0, 1].map((k) => (free.includes(k) ? second(k, k) : 0));

  const steps: Pair[] = [];
  const solve = (a: number, b: number, c: number): void => {
    const determinant = a * c - b * b;
    if (!(a > 0 && determinant > 1e-14 * a * c)) return;
    steps.push([
      (b * slopes[1] - c * slopes[0]) / determinant,
      (b * slopes[0] - a * slopes[1]) / determinant,
    ]);
  };
  if (free.length === 2) {
    solve(bends[0], second(0, 1), bends[1]);
    if (steps.length === 0) solve(metric(0, 0), metric(0, 1), metric(1, 1));
  }
  const gain = (k: number): number => Math.abs(slopes[k]) * widthOf(cell[k]);
  for (const k of free.sort((a, b) => gain(b) - gain(a))) {
    const step = -slopes[k] / Math.max(bends[k], Math.abs(slopes[k]) / widthOf(cell[k]));
    steps.push(k === 0 ? [step, 0] : [0, step]);
  }
  return steps;
}
