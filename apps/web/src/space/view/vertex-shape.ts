import type { Point3 } from "@tautline/geometry";

/** Grids of partial derivatives, with coordinates interleaved. */
type Partials<Name extends string> = Readonly<Record<Name, Float64Array>>;

/** A curvature this small beside the greater principal one, or beside 1 / size, is rounding. */
const NOISE = 1e-6;
/** The colour scale leaves out the extremes, or one sharp corner would bleach all the rest. */
const SCALE_SHARE = 0.95;
const MOST_SAMPLED = 4000;

function product(a: Float64Array, b: ArrayLike<number>, at: number, atB: number = at): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += (a[at + axis] as number) * (b[atB + axis] as number);
  return sum;
}

function cross({ u, v }: Partials<"u" | "v">, at: number): Point3 {
  const minor = (a: number, b: number): number =>
    (u[at + a] as number) * (v[at + b] as number) - (u[at + b] as number) * (v[at + a] as number);
  return [minor(1, 2), minor(2, 0), minor(0, 1)];
}

export function writeNormal(partials: Partials<"u" | "v">, at: number, out: Float32Array, to: number): void {
  const [x, y, z] = cross(partials, at);
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  out[to] = x / length;
  out[to + 1] = y / length;
  out[to + 2] = z / length;
}

/** Gaussian and then mean, from the fundamental forms. Both are 0 where the surface has no normal. */
export function writeCurvatures(
  partials: Partials<"u" | "v" | "uu" | "uv" | "vv">,
  at: number,
  size: number,
  out: Float32Array,
  to: number,
): void {
  const { u, v, uu, uv, vv } = partials;
  const normal = cross(partials, at);
  const area = Math.hypot(...normal);
  const l = product(uu, normal, at, 0) / area;
  const m = product(uv, normal, at, 0) / area;
  const n = product(vv, normal, at, 0) / area;
  const gaussian = (l * n - m * m) / area ** 2;
  const mean = (product(u, u, at) * n - 2 * product(u, v, at) * m + product(v, v, at) * l) / (2 * area ** 2);
  const scale = Math.max(1 / size, Math.abs(mean) + Math.sqrt(Math.max(0, mean * mean - gaussian)));
  out[to] = Math.abs(gaussian) > NOISE * scale * scale ? gaussian : 0;
  out[to + 1] = Math.abs(mean) > NOISE * scale ? mean : 0;
}

/** Where the colour scale ends, to two figures. It is 0 only if every value is. */
export function rangeOf(meshes: readonly Float32Array[], measure: "gaussian" | "mean"): number {
  const sizes: number[] = [];
  for (const curvatures of meshes) {
    const stride = Math.ceil(curvatures.length / 2 / MOST_SAMPLED);
    let seen = 0;
    for (let at = measure === "mean" ? 1 : 0; at < curvatures.length; at += 2) {
      const size = Math.abs(curvatures[at] as number);
      if (size > 0 && size < Infinity && seen++ % stride === 0) sizes.push(size);
    }
  }
  const end = Float64Array.from(sizes).sort()[Math.floor(SCALE_SHARE * sizes.length)] ?? 0;
  return Number(end.toPrecision(2));
}
