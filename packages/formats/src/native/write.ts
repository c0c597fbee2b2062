import { encodeUtf8 } from "lib0/string";
import type { Writer } from "../writing/writer.ts";

/** A line for each shape, so that a text diff of two files names the shapes that differ. */
export const writeNative: Writer = ({ shapes, ...head }) => {
  const lines = shapes.map((shape) => `\n${JSON.stringify(shape)}`).join(",");
  return { bytes: encodeUtf8(`${JSON.stringify(head).slice(0, -1)},"shapes":[${lines}\n]}\n`), deviation: 0 };
};
