import type { PackedNet } from "./packed-net.ts";
import type { Table } from "./table.ts";

/**
 * Writes the point at each pair of the tables' parameters. For each u the net is first reduced to the control
 * points of that iso-curve, so a point costs no more than one of a curve. Only the columns in use are touched.
 */
export function writeGrid(net: PackedNet, u: Table, v: Table, out: Float64Array): void {
  const count = v.firsts.length;
  if (count === 0) return;
  let [from, to] = [net.columns, 0];
  for (const first of v.firsts) {
    from = Math.min(from, first);
    to = Math.max(to, first + v.width);
  }
  const line = new Float64Array(4 * net.columns);
  const write = v.width === 4 && !net.weights ? writeCubicLine : writeLine;
  for (let i = 0; i < u.firsts.length; i++) {
    reduceNet(net, u, i, from, to, line);
    write(line, v, out, 3 * count * i);
  }
}

/** Leaves in `line` the homogeneous control points of the iso-curve at parameter `i`. */
function reduceNet(net: PackedNet, u: Table, i: number, from: number, to: number, line: Float64Array): void {
  const { columns, coordinates, weights } = net;
  const { width, values, firsts } = u;
  for (let column = from; column < to; column++) {
    let x = 0;
    let y = 0;
    let z = 0;
    let total = 0;
    for (let k = 0, at = firsts[i] * columns + column; k < width; k++, at += columns) {
      const share = weights ? values[i * width + k] * weights[at] : values[i * width + k];
      x += share * coordinates[3 * at];
      y += share * coordinates[3 * at + 1];
      z += share * coordinates[3 * at + 2];
      total += share;
    }
    line[4 * column] = x;
    line[4 * column + 1] = y;
    line[4 * column + 2] = z;
    line[4 * column + 3] = total;
  }
}

function writeLine(line: Float64Array, v: Table, out: Float64Array, offset: number): void {
  const { width, firsts, values } = v;
  for (let j = 0, at = offset; j < firsts.length; j++, at += 3) {
    let x = 0;
    let y = 0;
    let z = 0;
    let total = 0;
    for (let k = 0, from = 4 * firsts[j]; k < width; k++, from += 4) {
      const share = values[j * width + k];
      x += share * line[from];
      y += share * line[from + 1];
      z += share * line[from + 2];
      total += share * line[from + 3];
    }
    out[at] = x / total;
    out[at + 1] = y / total;
    out[at + 2] = z / total;
  }
}

/** The common case, unrolled, with a span's points in locals. As the functions sum to 1, three of them do. */
function writeCubicLine(line: Float64Array, v: Table, out: Float64Array, offset: number): void {
  const { firsts, values } = v;
  const count = firsts.length;
  for (let j = 0, at = offset; j < count; ) {
    const first = firsts[j];
    const from = 4 * first;
    const x = line[from];
    const y = line[from + 1];
    const z = line[from + 2];
    const x1 = line[from + 4] - x;
    const y1 = line[from + 5] - y;
    const z1 = line[from + 6] - z;
    const x2 = line[from + 8] - x;
    const y2 = line[from + 9] - y;
    const z2 = line[from + 10] - z;
    const x3 = line[from + 12] - x;
    const y3 = line[from + 13] - y;
    const z3 = line[from + 14] - z;
    for (; j < count && firsts[j] === first; j++, at += 3) {
      const b1 = values[4 * j + 1];
      const b2 = values[4 * j + 2];
      const b3 = values[4 * j + 3];
      out[at] = x + b1 * x1 + b2 * x2 + b3 * x3;
      out[at + 1] = y + b1 * y1 + b2 * y2 + b3 * y3;
      out[at + 2] = z + b1 * z1 + b2 * z2 + b3 * z3;
    }
  }
}
