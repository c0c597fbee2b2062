import type { Style } from "@tautline/document";
import { area, type Curve, flatten, type Point } from "@tautline/geometry";
import { type Box, boxAround } from "../model/box.ts";

type FillRule = Style["fillRule"];

/** Where a polygon crosses a level line, and whether it is rising (1) or falling (-1). */
type Crossing = [x: number, sense: number];

const ROWS = 2048;

function isInside(winding: number, rule: FillRule): boolean {
  return rule === "evenodd" ? winding % 2 !== 0 : winding !== 0;
}

function polygonOf(curve: Curve): Float64Array {
  const { minX, minY, maxX, maxY } = boxAround(curve.spec.points);
  const rounding = 1e-11 * Math.max(1e-100, ...[minX, minY, maxX, maxY].map(Math.abs));
  return flatten(curve, Math.max(2e-5 * Math.hypot(maxX - minX, maxY - minY), rounding));
}

function eachEdge(
  polygon: Float64Array,
  visit: (x0: number, y0: number, x1: number, y1: number) => void,
): void {
  const at = (index: number): number => polygon[index % polygon.length] as number;
  for (let index = 0; index < polygon.length; index += 2) {
    visit(at(index), at(index + 1), at(index + 2), at(index + 3));
  }
}

function windingAbout(polygon: Float64Array, [x, y]: Point): number {
  let winding = 0;
  eachEdge(polygon, (x0, y0, x1, y1) => {
    if (y0 <= y !== y1 <= y && x0 + ((x1 - x0) * (y - y0)) / (y1 - y0) > x) winding += Math.sign(y1 - y0);
  });
  return winding;
}

/** Exact, for plane loops that meet nowhere: each adds its area, takes it away as a hole, or changes nothing. */
export function nestedArea(loops: readonly Curve[], rule: FillRule): number {
  const polygons = loops.length > 1 ? loops.map(polygonOf) : [];
  return loops.reduce((total, loop, index) => {
    const [own, point] = [area(loop), loop.point(loop.domain[0])];
    const around = polygons.reduce(
      (sum, other, at) => (at === index ? sum : sum + windingAbout(other, point)),
      0,
    );
    const change = Number(isInside(around + Math.sign(own), rule)) - Number(isInside(around, rule));
    return total + change * Math.abs(own);
  }, 0);
}

/** An estimate for any plane curves, each closed by its chord: the filled length of many level lines. */
export function scannedArea(loops: readonly Curve[], rule: FillRule): number {
  const polygons = loops.map(polygonOf);
  let { minY, maxY }: Box = boxAround([]);
  for (const polygon of polygons) {
    eachEdge(polygon, (_, y) => {
      [minY, maxY] = [Math.min(minY, y), Math.max(maxY, y)];
    });
  }
  const gap = (maxY - minY) / ROWS;
  if (!(gap > 0)) return 0;
  const rows = Array.from({ length: ROWS }, (): Crossing[] => []);
  for (const polygon of polygons) {
    eachEdge(polygon, (x0, y0, x1, y1) => {
      const [from, to] = [(y0 - minY) / gap - 0.5, (y1 - minY) / gap - 0.5];
      for (let row = Math.ceil(Math.min(from, to)); row < Math.max(from, to); row++) {
        rows[row]?.push([x0 + ((x1 - x0) * (row - from)) / (to - from), Math.sign(to - from)]);
      }
    });
  }
  let filled = 0;
  for (const row of rows) {
    let [winding, last] = [0, 0];
    for (const [x, sense] of row.sort((a, b) => a[0] - b[0])) {
      if (isInside(winding, rule)) filled += x - last;
      [winding, last] = [winding + sense, x];
    }
  }
  return filled * gap;
}
