export { surfaceArea } from "./area.ts";
export { surfaceBounds } from "./bounds.ts";
export { surfaceDeviation } from "./deviation.ts";
export { TRIANGLE_LIMIT } from "./lines.ts";
export { meshSurface, type SurfaceMesh } from "./mesh.ts";
export { type NearestOnSurface, nearestOnSurface } from "./nearest.ts";
export { type SurfaceNurbsConversion, surfaceToNurbs } from "./nurbs/to-nurbs.ts";
export { wireframe } from "./wireframe.ts";
