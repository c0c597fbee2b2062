import { type DesignInput, writeDesign } from "@tautline/document";
import { drawPicture, type PictureOptions } from "@tautline/formats";
import * as Y from "yjs";
import { exportJob, importJob } from "./file-jobs.ts";
import { designOf } from "./logs.ts";

function encode(design: DesignInput): Uint8Array {
  const ydoc = new Y.Doc();
  writeDesign(ydoc, design);
  return Y.encodeStateAsUpdate(ydoc);
}

/** Each is a pure function. Its input and result are copied between threads, so they must be plain data. */
export const JOBS = {
  import: importJob,
  export: exportJob,
  /** The design that a log's updates make. */
  design: designOf,
  /** A new document that holds the design, as one update. */
  encode,
  /** The same for a log's design, with none of its history: deleted shapes stay behind. */
  copy: (updates: Uint8Array[]): Uint8Array => encode(designOf(updates)),
  /** An SVG of a design, or of a log's. */
  picture: ({ of, ...options }: PictureOptions & { of: DesignInput | Uint8Array[] }): string =>
    drawPicture(Array.isArray(of) ? designOf(of) : of, options),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
