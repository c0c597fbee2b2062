import { meshSurface, normal, type Surface } from "@tautline/geometry";

const PROBES = 16;

/** Whether the surface's own normal points outward, as those of its mesh do. */
export function facesOutward(surface: Surface, tolerance: number): boolean {
  const { normals, parameters } = meshSurface(surface, tolerance);
  const count = parameters.length / 2;
  let agreement = 0;
  for (let at = 0; at < count; at += Math.ceil(count / PROBES)) {
    const [u = 0, v = 0] = parameters.subarray(2 * at);
    for (const [axis, value] of normal(surface, u, v).entries())
      agreement += value * (normals[3 * at + axis] as number);
  }
  return agreement >= 0;
}
