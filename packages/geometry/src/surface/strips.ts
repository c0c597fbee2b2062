import type { Net, Row } from "../kinds/net.ts";
import type { BasisSpec, Point } from "../spec/types.ts";
import { createSurface } from "./create.ts";
import { surfaceKind } from "./kinds.ts";
import { checkNetSize } from "./read.ts";
import type { Direction, Surface, TensorSpec } from "./types.ts";

/** Iso-curves are asked for many at a time, and a T-spline's conversion costs more than any of them. */
const tensorSpecs = new WeakMap<Surface, TensorSpec>();

export function tensorSpecOf(surface: Surface): TensorSpec {
  const spec =
    tensorSpecs.get(surface) ?? (surfaceKind(surface.spec.kind).toTensor(surface).spec as TensorSpec);
  tensorSpecs.set(surface, spec);
  return spec;
}

/** Swaps u and v if the direction is v, so that work along u serves both. Doing it twice restores the spec. */
export function facing(spec: TensorSpec, direction: Direction): TensorSpec {
  if (direction === "u") return spec;
  const { u, v, points, weights } = spec;
  return { ...spec, u: v, v: u, points: transpose(points), weights: weights && transpose(weights) };
}

function transpose<Entry>(rows: readonly Entry[][]): Entry[][] {
  return rows[0].map((_, j) => rows.map((row) => row[j]));
}

export function withoutWeights(basis: BasisSpec): { plain: BasisSpec; own: number[] | undefined } {
  const { weights, ...plain } = basis as BasisSpec & { weights?: number[] };
  return { plain, own: weights };
}

/**
 * A surface as a curve along one direction whose points are whole lines of the net, and the way back.
 * Each point of a line has its own weight, so to the curve's operations the rows are plain numbers.
 */
export function stripsOf(surface: Surface, direction: Direction): { net: Net; pack(net: Net): Surface } {
  const spec = facing(tensorSpecOf(surface), direction);
  const { plain, own } = withoutWeights(spec.u);
  const rational = own !== undefined || spec.weights !== undefined;
  const stride = rational ? 4 : 3;
  const rows = spec.points.map((line, i) => {
    const row: number[] = [];
    line.forEach(([x, y, z = 0], j) => {
      const weight = (own?.[i] ?? 1) * (spec.weights?.[i][j] ?? 1);
      row.push(weight * x, weight * y, weight * z);
      if (rational) row.push(weight);
    });
    return row;
  });
  const [line] = spec.points;
  const pointsOf = (row: Row): Point[] =>
    line.map((_, j) => {
      const at = stride * j;
      const weight = rational ? row[at + 3] : 1;
      return [row[at] / weight, row[at + 1] / weight, row[at + 2] / weight];
    });
  const pack = (net: Net): Surface => {
    const [along, across] = [net.rows.length, line.length];
    checkNetSize(
      direction === "u" ? along : across,
      direction === "u" ? across : along,
      "but the result would need",
    );
    // Weights that belonged to the direction alone stay there.
    const u = own && !spec.weights ? { ...net.spec, weights: net.rows.map((row) => row[3]) } : net.spec;
    const weights = spec.weights && net.rows.map((row) => line.map((_, j) => row[4 * j + 3]));
    return createSurface(facing({ ...spec, u, points: net.rows.map(pointsOf), weights }, direction));
  };
  return { net: { spec: plain, rows, rational: false }, pack };
}
