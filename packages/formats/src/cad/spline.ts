export type Position = readonly [x: number, y: number, z: number];

/** A clamped NURBS curve. Unlike a curve of ours, it may have more than 10,000 control points. */
export interface Spline {
  readonly degree: number;
  readonly points: Position[];
  readonly knots: number[];
  readonly weights: number[];
}

/** What CAD is given for a curve. */
export interface Trace {
  /** Several where the curve jumps. */
  readonly splines: Spline[];
  /** Where it stands still, away from the rest of it. */
  readonly dots: Position[];
}

/** DXF counts a spline's knots in 16 bits. */
const MOST_POINTS = 32_000;
/** Numbers that differ by no more than this share of their size are equal but for rounding. */
const ROUNDING = 1e-14;

export function startOf({ points }: Spline): Position {
  return points[0] as Position;
}

export function endOf({ points }: Spline): Position {
  return points.at(-1) as Position;
}

export function isRational({ weights }: Spline): boolean {
  return weights.some((weight) => weight !== weights[0]);
}

export function isClosed(spline: Spline): boolean {
  return touch(startOf(spline), endOf(spline), 0);
}

function touch(a: Position, b: Position, gap: number): boolean {
  return Math.abs(a[0] - b[0]) <= gap && Math.abs(a[1] - b[1]) <= gap && Math.abs(a[2] - b[2]) <= gap;
}

/**
 * The same shape in splines that CAD accepts: none jumps, stands still from one corner to the next, or has an
 * inner knot that stands more often than its degree. Ends that meet are equal, and knots start at 0.
 */
export function mend(parts: readonly Spline[]): Trace {
  let size = 0;
  for (const { points } of parts) {
    for (const [x, y, z] of points) size = Math.max(size, Math.abs(x), Math.abs(y), Math.abs(z));
  }
  const gap = ROUNDING * size;
  const chains: Spline[] = [];
  const dots: Position[] = [];
  let last: Position | undefined;
  for (const piece of parts.flatMap(betweenCorners)) {
    const start = startOf(piece);
    const follows = last !== undefined && touch(last, start, gap);
    if (piece.points.every((point) => touch(point, start, gap))) {
      if (follows) continue;
      dots.push(start);
      last = start;
      continue;
    }
    if (follows && last === dots.at(-1)) dots.pop();
    last = endOf(piece);
    const chain = chains.at(-1);
    if (chain && continues(chain, piece, gap)) append(chain, piece);
    else chains.push(piece);
  }
  for (const chain of chains) {
    if (touch(startOf(chain), endOf(chain), gap)) chain.points[chain.points.length - 1] = startOf(chain);
  }
  return { splines: chains.map(normalise), dots };
}

/** Copies of the parts between those knots that stand `degree` times or more. */
function betweenCorners({ degree, points, knots, weights }: Spline): Spline[] {
  const pieces: Spline[] = [];
  let first = 0;
  for (let at = degree + 1; at <= points.length; at++) {
    const knot = knots[at] as number;
    if (knot === knots[at - 1] || knot !== knots[at + degree - 1]) continue;
    pieces.push({
      degree,
      points: points.slice(first, at),
      weights: weights.slice(first, at),
      knots: [knots[first + 1] as number, ...knots.slice(first + 1, at + degree), knot],
    });
    first = knot === knots[at + degree] ? at : at - 1;
  }
  return pieces;
}

function continues(chain: Spline, piece: Spline, gap: number): boolean {
  return (
    touch(endOf(chain), startOf(piece), gap) &&
    Math.abs((chain.weights.at(-1) as number) / (piece.weights[0] as number) - 1) <= ROUNDING &&
    chain.points.length + piece.points.length <= MOST_POINTS
  );
}

function append(chain: Spline, piece: Spline): void {
  const shift = (chain.knots.pop() as number) - (piece.knots[0] as number);
  for (const knot of piece.knots.slice(piece.degree + 1)) chain.knots.push(knot + shift);
  for (const point of piece.points.slice(1)) chain.points.push(point);
  for (const weight of piece.weights.slice(1)) chain.weights.push(weight);
}

/** CAD compares knots and weights with fixed tolerances, so they must be of an ordinary size. */
function normalise(spline: Spline): Spline {
  const start = spline.knots[0] as number;
  const length = (spline.knots.at(-1) as number) - start;
  const unit = length >= 1 && length <= MOST_POINTS ? 1 : length;
  return {
    ...spline,
    knots: spline.knots.map((knot) => (knot - start) / unit),
    weights: spline.weights.map((weight) => weight / (spline.weights[0] as number)),
  };
}
