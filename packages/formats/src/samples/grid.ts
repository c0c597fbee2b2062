import { normal, type Surface, surfaceCurvature } from "@tautline/geometry";

export const SURFACE_COLUMNS = [
  "v",
  "normal_x",
  "normal_y",
  "normal_z",
  "gaussian_curvature",
  "mean_curvature",
];

export interface GridSample {
  /** Counted from 1. Each line runs along u. */
  readonly line: number;
  readonly u: number;
  readonly point: readonly number[];
  /** One for each of `SURFACE_COLUMNS`, blank where it has no value. */
  readonly cells: readonly (number | "")[];
}

/** `count` by `count` samples, even in u and v. */
export function* gridOf(surface: Surface, count: number): Generator<GridSample> {
  const evenly = ([start, end]: readonly [number, number]): number[] =>
    Array.from({ length: count }, (_, at) =>
      at === count - 1 ? end : start + (at / (count - 1)) * (end - start),
    );
  const us = evenly(surface.domain.u);
  for (const [index, v] of evenly(surface.domain.v).entries()) {
    for (const u of us) {
      const { gaussian, mean } = surfaceCurvature(surface, u, v);
      const cells = [v, ...normal(surface, u, v), gaussian, mean].map((value) =>
        Number.isFinite(value) ? value : "",
      );
      yield { line: index + 1, u, point: surface.point(u, v), cells };
    }
  }
}
