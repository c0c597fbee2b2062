import type { Direction, Surface } from "../surface/types.ts";
import { cutsFromFirst, squaredToSegment, squaredToTriangle, twistOf } from "./facet.ts";
import { type Lines, subdivide } from "./samples.ts";

/** How well the triangles on a grid of lines follow the surface. */
export interface Survey {
  /** The farthest that a sample lies from the triangles of its cell. */
  deviation: number;
  /** For each interval, the greatest error that is due to its length: its chords' sag, and half the twist. */
  readonly blame: Record<Direction, Float64Array>;
  /** For each interval, 1 if it must be cut to bring a cell within the tolerance. */
  readonly cut: Record<Direction, Uint8Array>;
}

const SAMPLES_AT_ONCE = 200_000;

/** Samples each cell at `parts` steps each way, and at every seed in it. */
export function survey(
  surface: Surface,
  lines: Lines,
  seeds: Lines,
  parts: number,
  tolerance: number,
): Survey {
  const [u, v] = [probesOf(lines.u, seeds.u, parts), probesOf(lines.v, seeds.v, parts)];
  const [rows, columns] = [lines.u.length - 1, lines.v.length - 1];
  const blame = { u: new Float64Array(rows), v: new Float64Array(columns) };
  const cut = { u: new Uint8Array(rows), v: new Uint8Array(columns) };
  const stride = 3 * v.probes.length;
  let deviation = 0;
  for (let first = 0, end = 1; first < rows; first = end++) {
    while (end < rows && (u.starts[end] - u.starts[first]) * v.probes.length < SAMPLES_AT_ONCE) end++;
    const grid = surface.gridAt(u.probes.slice(u.starts[first], u.starts[end] + 1), v.probes);
    for (let i = first; i < end; i++) {
      for (let j = 0; j < columns; j++) {
        const corner = (u.starts[i] - u.starts[first]) * stride + 3 * v.starts[j];
        const height = (u.starts[i + 1] - u.starts[i]) * stride;
        const cell = measureCell(grid, stride, corner, height, 3 * (v.starts[j + 1] - v.starts[j]));
        blame.u[i] = Math.max(blame.u[i], cell.u);
        blame.v[j] = Math.max(blame.v[j], cell.v);
        deviation = Math.max(deviation, cell.error);
        if (cell.error <= tolerance) continue;
        if (cell.u >= cell.v) cut.u[i] = 1;
        if (cell.v >= cell.u) cut.v[j] = 1;
      }
    }
  }
  return { deviation, blame, cut };
}

/** The parameters to sample, and the place of each line among them. */
function probesOf(lines: number[], seeds: number[], parts: number): { probes: number[]; starts: number[] } {
  const probes = [...new Set([...subdivide(lines, () => parts), ...seeds])].sort((a, b) => a - b);
  let place = 0;
  const starts = lines.map((line) => {
    place = probes.indexOf(line, place);
    return place;
  });
  return { probes, starts };
}

/** Distances are to the chords and triangles, not to equal parameters: uneven speed alone costs no triangle. */
function measureCell(
  grid: Float64Array,
  stride: number,
  a: number,
  height: number,
  width: number,
): Record<Direction | "error", number> {
  const b = a + height;
  const c = b + width;
  const d = a + width;
  const fromFirst = cutsFromFirst(grid, a, b, c, d);
  let sagU = 0;
  let sagV = 0;
  let error = 0;
  for (let row = 0; row <= height; row += stride) {
    for (let column = 0; column <= width; column += 3) {
      const at = a + row + column;
      if (row > 0 && row < height) sagU = Math.max(sagU, squaredToSegment(grid, at, a + column, b + column));
      if (column > 0 && column < width) sagV = Math.max(sagV, squaredToSegment(grid, at, a + row, d + row));
      else if (row === 0 || row === height) continue;
      const toOne = squaredToTriangle(grid, at, a, b, fromFirst ? c : d);
      if (toOne <= error) continue;
      error = Math.max(error, Math.min(toOne, squaredToTriangle(grid, at, c, d, fromFirst ? a : b)));
    }
  }
  const twist = twistOf(grid, a, b, c, d) / 2;
  return { u: Math.sqrt(sagU) + twist, v: Math.sqrt(sagV) + twist, error: Math.sqrt(error) };
}
