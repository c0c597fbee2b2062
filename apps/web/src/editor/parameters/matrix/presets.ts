import { LIMITS, lambdaMatrix, workedMatrix } from "@tautline/geometry";
import { degreeOf, ifValid, type Matrix, neutralLike, orderOf, withDegree } from "./degree.ts";

export interface Preset {
  readonly name: string;
  readonly matrix: Matrix;
}

const LAMBDAS = { "Full (λ = 1)": 1, "Loose (λ = −1)": -1, "Looser (λ = −2)": -2 };

const WORKED = {
  "Flat (m = 0, w = 0.4)": { m: 0, w: 0.4 },
  "Peaked (m = 0.8, w = 0)": { m: 0.8, w: 0 },
  "Shallow (m = 0.7, w = 0.35)": { m: 0.7, w: 0.35 },
};

const known = new Map<string, Preset[]>();

function listPresets(like: Matrix): Preset[] {
  const order = orderOf(like);
  const presets = [{ name: "Neutral", matrix: neutralLike(like) }];
  function offer(name: string, make: () => Matrix): void {
    const matrix = ifValid(() => {
      const least = make();
      return withDegree(least, Math.max(degreeOf(least), degreeOf(like)));
    });
    if (matrix) presets.push({ name, matrix });
  }
  if (order >= 2 && order < LIMITS.degree) {
    for (const [name, lambda] of Object.entries(LAMBDAS)) {
      offer(name, () => lambdaMatrix(order, new Array(order >> 1).fill(lambda)));
    }
  }
  if (order === 2 || order === 3) {
    for (const [name, shape] of Object.entries(WORKED)) offer(name, () => workedMatrix(4, order, shape));
  }
  return presets;
}

/** The named matrices for as many points, at the same degree or else at the least that each needs. */
export function presetsLike(matrix: Matrix): readonly Preset[] {
  const size = `${degreeOf(matrix)} ${orderOf(matrix)}`;
  const presets = known.get(size) ?? listPresets(matrix);
  known.set(size, presets);
  return presets;
}
