import type { Rgb } from "../cad/color.ts";
import type { Part } from "./scene.ts";

/** glTF takes these numbers from OpenGL. */
const GL = { float: 5126, unsignedInt: 5125, vertices: 34962, indices: 34963, lines: 1, triangles: 4 };
const PLAIN: Readonly<Record<"surface" | "line", Rgb>> = { surface: [200, 200, 200], line: [128, 128, 128] };

export interface Asset {
  /** All of the JSON but the buffer. */
  readonly json: object;
  readonly buffer: Uint8Array;
}

/** The arrays of numbers, end to end. All are of four bytes, so they stay aligned. */
class Accessors {
  readonly accessors: object[] = [];
  readonly bufferViews: object[] = [];
  readonly #arrays: Uint8Array[] = [];
  #length = 0;

  addVectors(values: Float64Array, hasBounds = false): number {
    const fields = { componentType: GL.float, type: "VEC3", count: values.length / 3 };
    return this.#add(Float32Array.from(values), GL.vertices, {
      ...fields,
      ...(hasBounds && boundsOf(values)),
    });
  }

  addIndices(values: Uint32Array): number {
    return this.#add(values, GL.indices, {
      componentType: GL.unsignedInt,
      type: "SCALAR",
      count: values.length,
    });
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.#length);
    let offset = 0;
    for (const array of this.#arrays) {
      bytes.set(array, offset);
      offset += array.length;
    }
    return bytes;
  }

  #add({ buffer, byteOffset, byteLength }: ArrayBufferView, target: number, fields: object): number {
    const bufferView = this.bufferViews.push({ buffer: 0, byteOffset: this.#length, byteLength, target }) - 1;
    this.#arrays.push(new Uint8Array(buffer, byteOffset, byteLength));
    this.#length += byteLength;
    return this.accessors.push({ bufferView, ...fields }) - 1;
  }
}

function boundsOf(values: Float64Array): { min: number[]; max: number[] } {
  const [min, max] = [Array.from(values.subarray(0, 3)), Array.from(values.subarray(0, 3))];
  values.forEach((value, at) => {
    min[at % 3] = Math.min(min[at % 3] as number, value);
    max[at % 3] = Math.max(max[at % 3] as number, value);
  });
  return { min, max };
}

/** glTF's colours are linear, where CSS's are sRGB. */
function linear(channel: number): number {
  const share = channel / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

function materialOf({ name, color, normals }: Part): object {
  const baseColorFactor = [...(color ?? PLAIN[normals ? "surface" : "line"]).map(linear), 1];
  return {
    name,
    pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0, roughnessFactor: 0.6 },
    doubleSided: true,
  };
}

/** A node, a mesh and a material for each part. It is too little of glTF to be worth a library's weight. */
export function toAsset(parts: readonly Part[], title: string): Asset {
  const asset = { version: "2.0", generator: "Tautline" };
  // No list may be empty.
  if (parts.length === 0)
    return { json: { asset, scene: 0, scenes: [{ name: title }] }, buffer: new Uint8Array() };
  const data = new Accessors();
  const meshes = parts.map(({ name, positions, normals, indices }, material) => {
    const attributes = {
      POSITION: data.addVectors(positions, true),
      ...(normals && { NORMAL: data.addVectors(normals) }),
    };
    const mode = normals ? GL.triangles : GL.lines;
    return { name, primitives: [{ attributes, indices: data.addIndices(indices), material, mode }] };
  });
  const json = {
    asset,
    scene: 0,
    scenes: [{ name: title, nodes: parts.map((_, at) => at) }],
    nodes: parts.map(({ name, origin }, mesh) => ({ name, mesh, translation: origin })),
    meshes,
    materials: parts.map(materialOf),
    accessors: data.accessors,
    bufferViews: data.bufferViews,
  };
  return { json, buffer: data.toBytes() };
}
