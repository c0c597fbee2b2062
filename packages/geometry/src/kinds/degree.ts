import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";

/** Refuses an operation whose result would have this degree, if that is past the limit. */
export function checkResultDegree(degree: number, result: string): void {
  if (degree <= LIMITS.degree) return;
  throw new GeometryError("degree", `must be at most ${LIMITS.degree}, but ${result} would need ${degree}`);
}
