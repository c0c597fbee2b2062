import type { Point } from "@tautline/geometry";

/** A new control point as a blend of two old ones: `share` of `second`, and the rest of `first`. */
interface Blend {
  readonly first: number;
  readonly second: number;
  readonly share: number;
}

/** The probe's x is a point's index, and its y marks point 0, which tells a blend across the seam apart. */
function readBlend([x, y]: Point): Blend {
  if (y > 1e-9 && y < 1 - 1e-9) return { first: 0, second: Math.round(x / (1 - y)), share: 1 - y };
  if (Math.abs(x - Math.round(x)) < 1e-9) return { first: Math.round(x), second: Math.round(x), share: 0 };
  return { first: Math.floor(x), second: Math.ceil(x), share: x - Math.floor(x) };
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * (b[index] as number), 0);
}

function addScaled(a: readonly number[], factor: number, b: readonly number[]): number[] {
  return a.map((value, index) => value + factor * (b[index] as number));
}

/**
 * Inverts a knot insertion on `count` points, one coordinate at a time. Points that it only copies stay as they
 * are, so ends and corners hold; the few others are found by least squares, with conjugate gradients.
 */
export function undoInsertion(
  count: number,
  insert: (points: Point[]) => Point[],
): (values: readonly number[]) => number[] {
  const blends = insert(Array.from({ length: count }, (_, i): Point => [i, i === 0 ? 1 : 0])).map(readBlend);
  const copies = new Map(blends.flatMap(({ first, share }, row) => (share === 0 ? [[first, row]] : [])));
  const forward = (old: readonly number[]): number[] =>
    blends.map(({ first, second, share }) => (1 - share) * (old[first] ?? 0) + share * (old[second] ?? 0));
  function backward(rows: readonly number[]): number[] {
    const sums = new Array<number>(count).fill(0);
    for (const [row, { first, second, share }] of blends.entries()) {
      sums[first] = (sums[first] ?? 0) + (1 - share) * (rows[row] as number);
      sums[second] = (sums[second] ?? 0) + share * (rows[row] as number);
    }
    return sums.map((sum, index) => (copies.has(index) ? 0 : sum));
  }
  return (values) => {
    let solution = Array.from({ length: count }, (_, index) => values[copies.get(index) ?? index] as number);
    let gradient = backward(addScaled(values, -1, forward(solution)));
    let direction = gradient;
    const settled = 1e-30 * dot(gradient, gradient);
    for (let round = 0; round < 4 * (count - copies.size); round++) {
      const size = dot(gradient, gradient);
      if (size <= settled) break;
      const image = forward(direction);
      const step = size / dot(image, image);
      solution = addScaled(solution, step, direction);
      gradient = addScaled(gradient, -step, backward(image));
      direction = addScaled(gradient, dot(gradient, gradient) / size, direction);
    }
    return solution;
  };
}
