import type { PatchMesh } from "./patch-mesh.ts";

/** Two triangles for each cell, anticlockwise as seen from the side of the normal. */
export function triangleIndices({ patches, steps, patchSize }: PatchMesh): Uint32Array {
  const indices = new Uint32Array(6 * patches.u * patches.v * steps.u * steps.v);
  const row = steps.v + 1;
  let at = 0;
  for (let patch = 0; patch < patches.u * patches.v; patch++) {
    for (let a = 0; a < steps.u; a++) {
      for (let b = 0; b < steps.v; b++, at += 6) {
        const corner = patch * patchSize + a * row + b;
        indices.set([corner, corner + row, corner + row + 1, corner, corner + row + 1, corner + 1], at);
      }
    }
  }
  return indices;
}

/** The segments of the patches' edges, with lines between them until there are about `least` each way. */
export function lineIndices({ patches, steps, patchSize }: PatchMesh, least: number): Uint32Array {
  const indices: number[] = [];
  const strides = { u: steps.v + 1, v: 1 };
  for (const [across, along] of [
    ["u", "v"],
    ["v", "u"],
  ] as const) {
    const parts = Math.min(steps[across], Math.max(1, Math.round(least / patches[across])));
    for (let patch = 0; patch < patches.u * patches.v; patch++) {
      const place = across === "u" ? Math.floor(patch / patches.v) : patch % patches.v;
      const lines = place === patches[across] - 1 ? parts + 1 : parts;
      for (let line = 0; line < lines; line++) {
        const start = patch * patchSize + Math.round((line * steps[across]) / parts) * strides[across];
        for (let step = 0; step < steps[along]; step++) {
          indices.push(start + step * strides[along], start + (step + 1) * strides[along]);
        }
      }
    }
  }
  return Uint32Array.from(indices);
}
