import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { handleShare } from "./handle.ts";
import { type Placement, readPlacement, readPositive } from "./read.ts";

/** Past this, `cosh t` nears the greatest coordinate. */
const GREATEST_T = 200;

/** The branch `(a cosh t, b sinh t)`, for `t` from `start` to `end`, each within ±200. */
export interface HyperbolaOptions extends Placement {
  a: number;
  b: number;
  start: number;
  end: number;
}

/** An arc of a hyperbola on three points, in either hyperbolic kind: `ah-bezier` by default. */
export function hyperbolaArc(
  options: HyperbolaOptions & { kind?: "ah-bezier" | "hyperbolic-bezier" },
): Curve {
  const { a, b, start, end, kind = "ah-bezier" } = checkBranch(options);
  if (kind !== "ah-bezier" && kind !== "hyperbolic-bezier") {
    throw new GeometryError("kind", `must be ah-bezier or hyperbolic-bezier, got ${describeValue(kind)}`);
  }
  const at = (t: number, divisor: number): Point => [
    (a * Math.cosh(t)) / divisor,
    (b * Math.sinh(t)) / divisor,
  ];
  const alpha = Math.abs(end - start);
  const points = [at(start, 1), at((start + end) / 2, Math.cosh(alpha / 2)), at(end, 1)];
  return createCurve({ kind, alpha, points: points.map(readPlacement(options)) });
}

/** The space curve `(a cosh t, b sinh t, rise·t)`, as an `ah-bezier` on four points. */
export function hyperbolicSpiral(options: HyperbolaOptions & { rise: number }): Curve {
  const { a, b, start, end } = checkBranch(options);
  const rise = readNumber("rise", options.rise);
  const onTangent = (t: number, reach: number): Point => [
    a * (Math.cosh(t) + reach * Math.sinh(t)),
    b * (Math.sinh(t) + reach * Math.cosh(t)),
    rise * (t + reach),
  ];
  const alpha = Math.abs(end - start);
  const handle = (end - start) * handleShare(alpha);
  const points = [onTangent(start, 0), onTangent(start, handle), onTangent(end, -handle), onTangent(end, 0)];
  return createCurve({ kind: "ah-bezier", alpha, points: points.map(readPlacement(options)) });
}

function checkBranch<Options extends HyperbolaOptions>(options: Options): Options {
  for (const field of ["a", "b"] as const) readPositive(field, options[field]);
  for (const field of ["start", "end"] as const) {
    if (Math.abs(readNumber(field, options[field])) <= GREATEST_T) continue;
    throw new GeometryError(field, `must lie within ±${GREATEST_T}, got ${options[field]}`);
  }
  if (options.start === options.end)
    throw new GeometryError("end", `must differ from start, got ${options.end}`);
  return options;
}
