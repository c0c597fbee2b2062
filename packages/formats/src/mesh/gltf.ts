import { unitFactor } from "@tautline/document";
import { strFromU8 } from "fflate";
import { encodeUtf8 } from "lib0/string";
import type { Writer } from "../writing/writer.ts";
import { type Asset, toAsset } from "./gltf-asset.ts";
import { toScene } from "./scene.ts";

/** Browsers and Node both have it, but the language's own types do not. */
declare function btoa(bytes: string): string;

const MOST_ELEMENTS = 4_000_000;
const HEADER_BYTES = { file: 12, chunk: 8 };

function writerOf(pack: (asset: Asset) => Uint8Array): Writer {
  return (design, context) => {
    const scale = unitFactor(design.units, "m");
    const { parts, deviation } = toScene(design, context, { scale, centred: true, limit: MOST_ELEMENTS });
    if (scale !== 1) context.notes.change(() => "glTF is always in metres, with y up. The size is the same.");
    return { bytes: pack(toAsset(parts, context.title)), deviation };
  };
}

function jsonOf({ json, buffer }: Asset, uri?: string): Uint8Array {
  const buffers = buffer.length > 0 ? [{ byteLength: buffer.length, uri }] : undefined;
  return encodeUtf8(JSON.stringify({ ...json, buffers }));
}

/** One file of JSON, with its numbers inside it. */
export const writeGltf: Writer = writerOf((asset) =>
  jsonOf(asset, `data:application/octet-stream;base64,${btoa(strFromU8(asset.buffer, true))}`),
);

export const writeGlb: Writer = writerOf((asset) => {
  const chunks = Object.entries({ JSON: jsonOf(asset), "BIN\0": asset.buffer }).filter(
    ([, { length }]) => length,
  );
  const padded = ({ length }: Uint8Array): number => 4 * Math.ceil(length / 4);
  const length = chunks.reduce((sum, [, data]) => sum + HEADER_BYTES.chunk + padded(data), HEADER_BYTES.file);
  // Only the JSON needs padding, and that is with spaces.
  const bytes = new Uint8Array(length).fill(0x20);
  const view = new DataView(bytes.buffer);
  bytes.set(encodeUtf8("glTF"));
  view.setUint32(4, 2, true);
  view.setUint32(8, length, true);
  let offset = HEADER_BYTES.file;
  for (const [type, data] of chunks) {
    view.setUint32(offset, padded(data), true);
    bytes.set(encodeUtf8(type), offset + 4);
    bytes.set(data, offset + HEADER_BYTES.chunk);
    offset += HEADER_BYTES.chunk + padded(data);
  }
  return bytes;
});
