import crc from "crc-32";
import { strToU8 } from "fflate";

/** The signature, and the header chunk that always follows it. */
const HEADER_BYTES = 33;
const METRE = 1;

/** Adds a pHYs chunk. Neither rasteriser writes one. */
export function withDensity(png: Uint8Array, pixelsPerMetre: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(strToU8("pHYs"), 4);
  fields.setUint32(8, pixelsPerMetre);
  fields.setUint32(12, pixelsPerMetre);
  fields.setUint8(16, METRE);
  fields.setInt32(17, crc.buf(chunk.subarray(4, 17)));

  const bytes = new Uint8Array(png.length + chunk.length);
  bytes.set(png.subarray(0, HEADER_BYTES));
  bytes.set(chunk, HEADER_BYTES);
  bytes.set(png.subarray(HEADER_BYTES), HEADER_BYTES + chunk.length);
  return bytes;
}
