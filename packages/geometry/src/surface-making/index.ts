export { extrude } from "./extrude.ts";
export { type LoftOptions, loft } from "./loft/loft.ts";
export type {
  PassThroughSurface,
  PassThroughSurfaceOptions,
  SurfacePath,
  SurfacePathOptions,
} from "./paths/paths.ts";
export { passThroughSurface, surfacePath } from "./paths/paths.ts";
export { type RevolveOptions, revolve } from "./revolve.ts";
export type {
  CatenoidOptions,
  HelicoidOptions,
  HyperbolicParaboloidOptions,
  SphereOptions,
  TorusOptions,
} from "./shapes.ts";
export { catenoid, helicoid, hyperbolicParaboloid, hyperboloid, sphere, torus } from "./shapes.ts";
