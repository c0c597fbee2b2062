import { add, dot, scale } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { Cubic } from "./cubic.ts";
import { separation } from "./polyline.ts";

export interface HandleFit {
  readonly cubic: Cubic;
  /** The cubic's parameter nearest to each sample. */
  readonly sites: number[];
  /** The greatest distance from a sample: an estimate, and no bound. */
  readonly error: number;
}

const ROUNDS = 10;
const PLAIN_ROUNDS = 3;

/**
 * The cubic from the first sample to the last, with these unit tangents, whose handle lengths bring it nearest
 * to the rest. Gauss-Newton steps work on distances across the curve, since sliding along it costs nothing,
 * and later rounds weight each sample by its distance (Lawson's method), which levels the peaks.
 */
export function fitHandles(
  samples: readonly Point[],
  leaving: Point,
  arriving: Point,
  tolerance: number,
): HandleFit {
  const last = samples.length - 1;
  const along = [0];
  for (let i = 1; i <= last; i++) along.push(along[i - 1] + separation(samples[i - 1], samples[i]));
  const length = along[last];
  const sites = along.map((distance, i) => (length > 0 ? distance / length : i / last));
  const weights = samples.map(() => 1);
  const across = dot(leaving, arriving);
  // A handle never vanishes, or the piece would lose its tangent.
  const shortest = Math.min(length / 100, tolerance);
  let handles = [length / 3, length / 3];
  let best: HandleFit | undefined;
  for (let round = 1; ; round++) {
    const cubic = new Cubic([
      samples[0],
      add(samples[0], scale(leaving, handles[0])),
      add(samples[last], scale(arriving, -handles[1])),
      samples[last],
    ]);
    let [error, aa, ab, bb, ar, br] = [0, 0, 0, 0, 0, 0];
    for (let i = 1; i < last; i++) {
      const t = cubic.project(samples[i], sites[i]);
      const { miss, velocity, distance } = cubic;
      sites[i] = t;
      error = Math.max(error, distance);
      if (round > PLAIN_ROUNDS) weights[i] *= distance / tolerance + 1e-9;
      const speed = Math.sqrt(inner(velocity, velocity)) || 1;
      const slideA = inner(leaving, velocity) / speed;
      const slideB = inner(arriving, velocity) / speed;
      const slip = inner(miss, velocity) / speed;
      const a = 3 * t * (1 - t) * (1 - t);
      const b = -3 * t * t * (1 - t);
      aa += weights[i] * a * a * (1 - slideA * slideA);
      ab += weights[i] * a * b * (across - slideA * slideB);
      bb += weights[i] * b * b * (1 - slideB * slideB);
      ar += weights[i] * a * (inner(leaving, miss) - slideA * slip);
      br += weights[i] * b * (inner(arriving, miss) - slideB * slip);
    }
    if (!best || error < best.error) best = { cubic, sites: [...sites], error };
    if (round === ROUNDS || error < tolerance / 50) return best;
    const damping = 1e-9 * (aa + bb);
    const determinant = (aa + damping) * (bb + damping) - ab * ab;
    if (!(determinant > 0)) return best;
    const steps = [ab * br - (bb + damping) * ar, ab * ar - (aa + damping) * br].map((x) => x / determinant);
    const share = Math.min((0.25 * length) / Math.hypot(...steps), 1) || 0;
    handles = handles.map((handle, i) =>
      Math.min(Math.max(handle + share * steps[i], shortest), 1.2 * length),
    );
  }
}

function inner(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + (a.length === 3 ? a[2] * b[2] : 0);
}
