export { createTSpline } from "./create.ts";
export { toTSpline } from "./from-tensor.ts";
export { tMeshEdges, tMeshRow, tSplineAlphaRange } from "./net.ts";
export { readTSpline } from "./read.ts";
export { refineLocally } from "./refine.ts";
export { tSplineToTensor } from "./to-tensor.ts";
