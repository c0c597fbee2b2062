import { distanceToSegment } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import type { Family } from "./families.ts";
import type { Arc, Spans } from "./spans.ts";
import { tensionGrid } from "./tension.ts";

const DEEPEST = 14;

/** Adds stops until each of the curves `at(stop)[i]` is within tolerance of its chords at their middles. */
export function refine(
  stops: number[],
  at: (stop: number) => Point[],
  tolerance: number,
): [number, Point[]][] {
  const kept: [number, Point[]][] = [[stops[0], at(stops[0])]];
  const extend = (end: number, last: Point[], depth: number): void => {
    const [start, first] = kept[kept.length - 1];
    const middle = (start + end) / 2;
    const between = at(middle);
    if (
      depth < DEEPEST &&
      between.some((point, i) => distanceToSegment(point, first[i], last[i]) > tolerance)
    ) {
      extend(middle, between, depth + 1);
      extend(end, last, depth + 1);
    } else kept.push([end, last]);
  };
  for (const stop of stops.slice(1)) extend(stop, at(stop), 0);
  return kept;
}

/** The outlines of what one span sweeps as a family's one tension runs. */
export function sweep(spans: Spans, family: Family, span: number, tolerance: number): Point[][] {
  const net = spans.net(span);
  const arcAt = (x: number): Arc => spans.arc(span, family.alphas([x]), net);
  const tensions = tensionGrid(family.low, family.high).filter(
    (_, i, all) => i % 2 === 0 || i === all.length - 1,
  );
  const arcs = tensions.map(arcAt);
  const even = Array.from({ length: spans.width }, (_, i) => 0.1 + (0.8 * i) / (spans.width - 1));
  const stops = [0, 0.002, 0.015, ...even, 0.985, 0.998, 1];
  const fractions = refine(stops, (t) => arcs.map((arc) => arc.point(t)), tolerance / 2).map(([t]) => t);
  const row = (x: number): Point[] => fractions.map(arcAt(x).point);
  return outlinesOf(refine(tensions, row, tolerance / 2).map(([, points]) => points));
}

/**
 * Turns every triangle of a grid the same way and cancels shared edges. What is left, the border and the
 * folds, winds once for each layer over a point, so folded layers never cancel each other out.
 */
function outlinesOf(rows: Point[][]): Point[][] {
  const points = rows.flat();
  const width = rows[0].length;
  const edges: number[][] = points.map(() => []);
  const link = (from: number, to: number): void => {
    const opposite = edges[to].indexOf(from);
    if (opposite >= 0) edges[to].splice(opposite, 1);
    else edges[from].push(to);
  };
  const triangle = (a: number, b: number, c: number): void => {
    const [p, q, r] = [points[a], points[b], points[c]];
    const left = (q[0] - p[0]) * (r[1] - p[1]) >= (q[1] - p[1]) * (r[0] - p[0]);
    link(a, left ? b : c);
    link(left ? b : c, left ? c : b);
    link(left ? c : b, a);
  };
  for (let i = 0; i < points.length - width; i++) {
    if ((i + 1) % width === 0) continue;
    triangle(i, i + 1, i + width);
    triangle(i + 1, i + width + 1, i + width);
  }
  return edges.flatMap((leaving, start) => {
    const outline: Point[] = [];
    for (
      let at = leaving.length > 0 ? edges[start].pop() : undefined;
      at !== undefined;
      at = edges[at].pop()
    ) {
      outline.push(points[at]);
    }
    return outline.length > 0 ? [outline] : [];
  });
}
