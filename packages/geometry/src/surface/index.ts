export { SURFACE_LIMITS } from "../limits.ts";
export { createSurface, validateSurfaceSpec } from "./create.ts";
export { netRow, type SurfaceNet, surfaceNet, transformSurface, withNet } from "./net.ts";
