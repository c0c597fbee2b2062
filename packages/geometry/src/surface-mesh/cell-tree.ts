import type { Surface } from "../surface/types.ts";
import { type Lines, seedsOf, subdivide } from "./samples.ts";

/** A surface cut into small cells, each known by 3 × 3 samples, under a binary tree of boxes. */
export interface CellTree {
  /** The cells' sides, at the even places, and their middles. */
  readonly lines: Lines;
  readonly grid: Float64Array;
  /** For each node the least x, y and z, then the greatest. A node is followed by its first half. */
  readonly boxes: Float64Array;
  readonly root: Block;
}

/** The node over the cells from `i` and `j` on, `rows` of them along u and `columns` along v. */
export type Block = readonly [node: number, i: number, j: number, rows: number, columns: number];

const trees = new WeakMap<Surface, CellTree>();

export function cellTreeOf(surface: Surface): CellTree {
  const known = trees.get(surface);
  if (known) return known;
  const seeds = seedsOf(surface);
  const lines = { u: subdivide(seeds.u, () => 2), v: subdivide(seeds.v, () => 2) };
  const [rows, columns] = [seeds.u.length - 1, seeds.v.length - 1];
  const boxes = new Float64Array(6 * (2 * rows * columns - 1));
  const tree: CellTree = {
    lines,
    grid: surface.gridAt(lines.u, lines.v),
    boxes,
    root: [0, 0, 0, rows, columns],
  };
  enclose(tree, tree.root);
  trees.set(surface, tree);
  return tree;
}

export function halvesOf([node, i, j, rows, columns]: Block): [Block, Block] | undefined {
  if (rows * columns === 1) return undefined;
  if (rows >= columns) {
    const half = rows >> 1;
    return [
      [node + 1, i, j, half, columns],
      [node + 2 * half * columns, i + half, j, rows - half, columns],
    ];
  }
  const half = columns >> 1;
  return [
    [node + 1, i, j, rows, half],
    [node + 2 * rows * half, i, j + half, rows, columns - half],
  ];
}

function enclose(tree: CellTree, block: Block): void {
  const halves = halvesOf(block);
  if (!halves) {
    encloseCell(tree, block);
    return;
  }
  for (const half of halves) enclose(tree, half);
  const { boxes } = tree;
  const [at, first, second] = [6 * block[0], 6 * halves[0][0], 6 * halves[1][0]];
  for (let k = 0; k < 3; k++) {
    boxes[at + k] = Math.min(boxes[first + k], boxes[second + k]);
    boxes[at + k + 3] = Math.max(boxes[first + k + 3], boxes[second + k + 3]);
  }
}

/** The samples' box, widened by four times what a quadratic through them could bulge. */
function encloseCell({ lines, grid, boxes }: CellTree, [node, i, j]: Block): void {
  const stride = 3 * lines.v.length;
  for (let axis = 0; axis < 3; axis++) {
    const corner = 2 * i * stride + 6 * j + axis;
    let low = Infinity;
    let high = -Infinity;
    let bendU = 0;
    let bendV = 0;
    for (let k = 0; k < 3; k++) {
      const row = corner + k * stride;
      const column = corner + 3 * k;
      low = Math.min(low, grid[row], grid[row + 3], grid[row + 6]);
      high = Math.max(high, grid[row], grid[row + 3], grid[row + 6]);
      bendV = Math.max(bendV, Math.abs(grid[row] - 2 * grid[row + 3] + grid[row + 6]));
      bendU = Math.max(bendU, Math.abs(grid[column] - 2 * grid[column + stride] + grid[column + 2 * stride]));
    }
    boxes[6 * node + axis] = low - (bendU + bendV) / 2;
    boxes[6 * node + axis + 3] = high + (bendU + bendV) / 2;
  }
}
