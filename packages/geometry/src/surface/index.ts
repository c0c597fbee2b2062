export { SURFACE_LIMITS } from "../limits.ts";
export { createSurface, validateSurfaceSpec } from "./create.ts";
export { type SurfaceCurvature, surfaceCurvature } from "./curvature.ts";
export { isoCurve } from "./iso-curve.ts";
export { netRow, type SurfaceNet, surfaceNet, transformSurface, withNet } from "./net.ts";
export { normal } from "./normal.ts";
export { elevateSurface, insertSurfaceKnot, reverseSurface, splitSurface } from "./operations.ts";
