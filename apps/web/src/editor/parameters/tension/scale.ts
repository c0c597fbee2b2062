import { alphaRange, type CurveSpec, createCurve, type Point } from "@tautline/geometry";
import { intervalsOf, sampleInterval } from "../intervals.ts";

export type AlphaSpec = Exclude<CurveSpec, { kind: "quasi-bezier" }>;

/** One press of an arrow key. */
export const TENSION_STEP = 0.01;

/** At a high degree slack does little, yet it must have room on the slider. */
const LEAST_SLACK = 0.05;

/** Past this alpha a hyperbolic Bézier curve has stopped moving. */
const HYPERBOLIC_REST = 24;

/** Tension runs from `min` through 0, the plain curve, to 1. A product is alpha times its interval's length. */
export interface TensionScale {
  readonly min: number;
  toProduct(tension: number): number;
  toTension(product: number): number;
}

/** A curve moves by the square of a small alpha and ever less for a great one; this is about linear in both. */
const spread = (product: number): number => Math.sign(product) * Math.log1p((product / Math.PI) ** 2);
const unspread = (x: number): number => Math.sign(x) * Math.PI * Math.sqrt(Math.expm1(Math.abs(x)));

function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const after = xs.findIndex((other) => other > x);
  if (after <= 0) return ys.at(after) as number;
  const [x0, x1] = xs.slice(after - 1) as [number, number];
  const [y0, y1] = ys.slice(after - 1) as [number, number];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** A symmetric convex curve, on a regular polygon or part of one. */
function modelCurve(kind: AlphaSpec["kind"], degree: number, closed: boolean): AlphaSpec {
  const count = degree + (kind === "ah-spline" ? 4 : 1);
  const sides = closed ? count : 1.25 * count;
  const points = Array.from({ length: count }, (_, i): Point => {
    const angle = (2 * Math.PI * i) / sides;
    return [Math.cos(angle), Math.sin(angle)];
  });
  return kind === "ah-spline" ? { kind, degree, points, closed } : { kind, points };
}

function gapTo([x, y]: Point, line: readonly Point[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1] as Point, line[i] as Point];
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const along = Math.min(1, Math.max(0, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (a[0] + along * dx - x) ** 2 + (a[1] + along * dy - y) ** 2);
  }
  return Math.sqrt(least);
}

/**
 * Tension is how far a model curve of the same kind and degree has travelled, wherever it moves fastest, as
 * seen from its control polygon. The curve in hand is not used, so the thumb stays still while its points move.
 */
function measureScale(model: AlphaSpec): TensionScale {
  const [least, most] = alphaRange(model);
  const productAt = (x: number): number => Math.min(most, Math.max(least, unspread(x)));
  const lookouts = model.points.flatMap(([x, y], i): Point[] => {
    const [nextX, nextY] = model.points[i + 1] ?? [x, y];
    return [
      [x, y],
      [(x + nextX) / 2, (y + nextY) / 2],
    ];
  });
  const slack = least < 0 ? [1, 0.9, 0.75, 0.5, 0.25].map((part) => part * spread(least)) : [];
  const top = spread(model.kind === "hyperbolic-bezier" ? HYPERBOLIC_REST : most);
  const stops = [...slack, ...Array.from({ length: 33 }, (_, i) => top * (i / 32) ** 1.5)];
  const gaps = stops.map((x) => {
    const curve = createCurve({ ...model, alpha: productAt(x) });
    const line = intervalsOf(model)
      .slice(0, 2)
      .flatMap((interval) => sampleInterval(curve, interval, 64));
    return lookouts.map((lookout) => gapTo(lookout, line));
  });
  let total = 0;
  const travelled = gaps.map((row, i) => {
    total += Math.max(...row.map((gap, j) => Math.abs(gap - (gaps[i - 1]?.[j] ?? gap))));
    return total;
  });
  const plain = travelled[slack.length] as number;
  const min = least < 0 ? -Math.max(LEAST_SLACK, Number((plain / (total - plain)).toFixed(2))) : 0;
  const tensions = travelled.map((way) =>
    way < plain ? min * (1 - way / plain) : (way - plain) / (total - plain),
  );
  return {
    min,
    toProduct: (tension) => (tension >= 1 ? most : productAt(interpolate(tensions, stops, tension))),
    toTension: (product) => interpolate(stops, tensions, spread(product)),
  };
}

const scales = new Map<string, TensionScale>();

export function tensionScale(spec: AlphaSpec): TensionScale {
  const degree = spec.kind === "ah-spline" ? spec.degree : spec.points.length - 1;
  const closed = spec.kind === "ah-spline" && spec.closed === true;
  const onePiece = spec.kind === "ah-spline" && !closed && intervalsOf(spec).length === 1;
  const kind = onePiece ? "ah-bezier" : spec.kind;
  const key = `${kind} ${degree} ${closed}`;
  const scale = scales.get(key) ?? measureScale(modelCurve(kind, degree, closed));
  scales.set(key, scale);
  return scale;
}
