import { GeometryError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { readInteger, readNumber, readNumbers } from "../../spec/fields.ts";
import { checkResultDegree } from "../degree.ts";
import { validateMatrix } from "./matrix.ts";
import { elevateQuasi } from "./operations.ts";

/**
 * The four small matrices, of degree 3 or 4 on `order + 1` points, 3 or 4. Row 1 is `(m, 1 - m, 0, …)` with
 * `0 ≤ m < 1`. Degree 4 has a middle row that starts with `w`, from 0 to ½. Throws where rank is lost.
 */
export function workedMatrix(degree: 3 | 4, order: 2 | 3, shape: { m: number; w?: number }): number[][] {
  readInteger("degree", degree, 3, 4);
  readInteger("order", order, 2, 3);
  const m = readNumber("m", shape.m);
  if (m < 0 || m >= 1) throw new GeometryError("m", `must be at least 0 and less than 1, got ${m}`);
  const upper = [
    [1, 0, 0, 0],
    [m, 1 - m, 0, 0],
  ].map((row) => row.slice(0, order + 1));
  const lower = upper.map((row) => row.toReversed()).reverse();
  if (degree === 3) return validateMatrix([...upper, ...lower]);
  const w = readNumber("w", shape.w);
  if (w < 0 || w > 0.5) throw new GeometryError("w", `must be from 0 to 0.5, got ${w}`);
  return validateMatrix([...upper, order === 2 ? [w, 1 - 2 * w, w] : [w, 0.5 - w, 0.5 - w, w], ...lower]);
}

/**
 * The λ family on `order + 1` points, of degree `d = order + 1`. Row `i` has `(i - λᵢ) / d` in column `i - 1` and
 * the rest in column `i`. `lambdas` starts at λ₁ and stops before the middle. All 0 is the plain Bézier curve.
 */
export function lambdaMatrix(order: number, lambdas: number[]): number[][] {
  const degree = readInteger("order", order, 1, LIMITS.degree - 1) + 1;
  if (order === 1) throw new GeometryError("order", "must be at least 2, as a line has no λ");
  const given = readNumbers("lambdas", lambdas, Math.floor(order / 2), "half the order, rounded down");
  given.forEach((lambda, k) => {
    if (lambda <= k + 1 && lambda >= k + 1 - degree) return;
    throw new GeometryError(`lambdas[${k}]`, `must be from ${k + 1 - degree} to ${k + 1}, got ${lambda}`);
  });
  const all = [0, ...given, ...(degree % 2 ? [] : [0]), ...given.map((lambda) => -lambda).reverse(), 0];
  return validateMatrix(
    all.map((lambda, i) => {
      const shares = [(i - lambda) / degree, (degree - i + lambda) / degree];
      return Array.from({ length: degree }, (_, j) => shares[j - i + 1] ?? 0);
    }),
  );
}

/** One more row: the same curve on the same points, with more shape parameters. */
export function elevateMatrix(matrix: number[][]): number[][] {
  const spec = { kind: "quasi-bezier", matrix: validateMatrix(matrix) } as const;
  return elevateQuasi({ spec, rows: [], rational: false }).spec.matrix;
}

/** One more row and one more point: the next member of the family, with the basis `(1 - u) b[j] + u b[j - 1]`. */
export function growMatrix(matrix: number[][]): number[][] {
  const old = validateMatrix(matrix);
  const degree = old.length;
  checkResultDegree(degree, "growing the matrix");
  const entry = (i: number, j: number): number =>
    ((degree - i) * (old[i]?.[j] ?? 0) + i * (old[i - 1]?.[j - 1] ?? 0)) / degree;
  return validateMatrix(
    Array.from({ length: degree + 1 }, (_, i) =>
      Array.from({ length: old[0].length + 1 }, (_, j) => entry(i, j)),
    ),
  );
}
