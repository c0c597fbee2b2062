import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { mixRows, type Net, type Row, scaleRow } from "../kinds/net.ts";
import { kindOf } from "../kinds/table.ts";
import { pack } from "../operations/net.ts";
import { readWithin } from "../spec/fields.ts";
import type { BasisSpec, CurveSpec } from "../spec/types.ts";
import { combinedWeights, readDirection } from "./read.ts";
import { facing, tensorSpecOf, withoutWeights } from "./strips.ts";
import { tabulate } from "./table.ts";
import type { Direction, Surface } from "./types.ts";

/**
 * The 3D curve that runs along `direction` where the other parameter is `at`, in that direction's kind.
 * If it needs weights that its kind lacks, it is an `ah-spline`; from a hyperbolic Bézier direction of more
 * than three points, that has the same shape and domain but another pace.
 */
export function isoCurve(surface: Surface, direction: Direction, at: number): Curve {
  const other = readDirection(direction) === "u" ? "v" : "u";
  const parameter = readWithin("at", at, ...surface.domain[other]);
  const spec = facing(tensorSpecOf(surface), direction);
  const across = kindOf(spec.v.kind).basis(spec.v, spec.points[0].length);
  const { firsts, values } = tabulate(across, other, [parameter], 0);
  const columns = values.map((_, k) => (firsts[0] + k) % across.count);
  const given = combinedWeights(spec);
  const shares = spec.points.map((_, i) => columns.map((j, k) => values[k] * (given?.[i][j] ?? 1)));
  const points = spec.points.map((line, i) => {
    const active = columns.map((j) => [line[j][0], line[j][1], line[j][2] ?? 0]);
    return mixRows(active, shares[i]);
  });
  const weights = shares.map((row) => row.reduce((sum, share) => sum + share));
  const { plain } = withoutWeights(spec.u);
  if (weights.every((weight) => weight === weights[0])) return createCurve({ ...plain, points } as CurveSpec);
  return rationalCurve(plain, points, weights);
}

function rationalCurve(spec: BasisSpec, points: readonly Row[], weights: readonly number[]): Curve {
  const kind = kindOf(spec.kind);
  if (kind.fields.includes("weights")) return createCurve({ ...spec, points, weights } as CurveSpec);
  const net = { spec, rows: points.map((point, i) => scaleRow([...point, 1], weights[i])), rational: false };
  // A kind that no spline holds is rational itself, by a further weight, which cancels.
  const spline = (kind.toSpline(net) ?? kind.toNurbs(net)) as Net;
  return pack({ spec: spline.spec, rows: spline.rows.map((row) => row.slice(0, 4)), rational: true });
}
