import { dot, norm } from "../numeric/vector.ts";
import { APPROACH_SLOPE, cross, inward, regularity, unit } from "./tangents.ts";
import type { Surface } from "./types.ts";

export interface SurfaceCurvature {
  gaussian: number;
  /** Positive where the surface bends toward its normal: -1/r on a sphere whose normals point outward. */
  mean: number;
}

const REGULAR = 1e-3;
/** A point counts as a pole if one step away the tangents are this many times more regular. */
const POLE_CONTRAST = 20;
/** A share of the patch. Rounding grows as its inverse square, and the extrapolation's error as its fifth power. */
const STEP = 2e-3;
/** They give the value at 0 of the polynomial through values at 1, 2, 3, 4 and 5 steps. */
const EXTRAPOLATION = [5, -10, 10, -5, 1];

/**
 * At a pole the formulas are 0/0, so the limit is extrapolated from inside the patch. Where there is none, as
 * at a cone's tip, the result is large but finite. A patch with no area gives zeros.
 */
export function surfaceCurvature(surface: Surface, u: number, v: number): SurfaceCurvature {
  const here = measure(surface, u, v);
  if (here.regular > REGULAR) return here.curvature;
  const [stepU, stepV] = [STEP * inward(surface, "u", u), STEP * APPROACH_SLOPE * inward(surface, "v", v)];
  const near = EXTRAPOLATION.map((_, i) => measure(surface, u + (i + 1) * stepU, v + (i + 1) * stepV));
  if (near[0].regular <= POLE_CONTRAST * here.regular) return here.curvature;
  const limit = (name: keyof SurfaceCurvature): number =>
    near.reduce((sum, { curvature }, i) => sum + EXTRAPOLATION[i] * curvature[name], 0);
  return { gaussian: limit("gaussian"), mean: limit("mean") };
}

/** The fundamental forms are taken on unit tangents, so that no size of surface overflows them. */
function measure(surface: Surface, u: number, v: number): { curvature: SurfaceCurvature; regular: number } {
  const alongU = surface.derivative(u, v, 1, 0);
  const alongV = surface.derivative(u, v, 0, 1);
  const [speedU, speedV] = [norm(alongU), norm(alongV)];
  const [a, b] = [unit(alongU), unit(alongV)];
  const across = cross(a, b);
  const [cosine, squaredSine, up] = [dot(a, b), dot(across, across), unit(across)];
  const bendU = dot(surface.derivative(u, v, 2, 0), up) / speedU / speedU;
  const twist = dot(surface.derivative(u, v, 1, 1), up) / speedU / speedV;
  const bendV = dot(surface.derivative(u, v, 0, 2), up) / speedV / speedV;
  const gaussian = (bendU * bendV - twist * twist) / squaredSine;
  const mean = (bendU + bendV - 2 * twist * cosine) / (2 * squaredSine);
  return {
    curvature: Number.isFinite(gaussian + mean) ? { gaussian, mean } : { gaussian: 0, mean: 0 },
    regular: regularity(surface, alongU, alongV),
  };
}
