/**
 * A root of a continuous function whose signs differ at `low` and `high`, to within `tolerance` or else to
 * rounding. False position (the Illinois form) converges fast; a bisection whenever two steps have not
 * halved the bracket bounds the work on any function.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 0): number {
  let [a, b, atA, atB] = [low, high, f(low), f(high)];
  if (atA === 0) return a;
  let earlierWidth = Number.POSITIVE_INFINITY;
  for (let step = 0; atB !== 0; step++) {
    const width = Math.abs(b - a);
    const middle = a + (b - a) / 2;
    if (!(width > tolerance) || middle === a || middle === b) break;
    const stalled = step % 2 === 0 && width > earlierWidth / 2;
    if (step % 2 === 0) earlierWidth = width;
    const secant = b - (b - a) * (atB / (atB - atA));
    const x = stalled || !(secant > Math.min(a, b) && secant < Math.max(a, b)) ? middle : secant;
    const atX = f(x);
    if (atX < 0 === atB < 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [x, atX];
  }
  return b;
}
