import type { DesignInput } from "@tautline/document";
import {
  drawPicture,
  type Exported,
  exportFile,
  FILE_LIMITS,
  FormatError,
  type Imported,
  type ImportOptions,
  INPUT_FORMATS,
  importFile,
  OUTPUT_FORMATS,
  type OutputName,
  type WriteOptions,
} from "@tautline/formats";
import { type Extent, extentOf } from "./extent.ts";

export type Progress = (share: number) => void;

/** What a dialog shows of a design. */
export interface Look {
  readonly picture: Blob;
  /** In the design's units. */
  readonly extent: Extent;
}

function lookAt(design: DesignInput): Look {
  const svg = drawPicture(design, { width: 440, height: 330 });
  return { picture: new Blob([svg], { type: "image/svg+xml" }), extent: extentOf(design.shapes) };
}

export interface Reading extends Imported, Look {}

export interface Writing extends Omit<Exported, "bytes">, Look {
  readonly file: Blob;
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    // One byte past the limit is enough to be refused, however large the file.
    return new Uint8Array(await file.slice(0, FILE_LIMITS.bytes + 1).arrayBuffer());
  } catch {
    throw new FormatError("It cannot be opened. It may be a folder, or have been moved.");
  }
}

async function read(input: { file: Blob; options: ImportOptions }, onProgress: Progress): Promise<Reading> {
  const imported = await importFile(await bytesOf(input.file), { ...input.options, onProgress });
  return { ...imported, ...lookAt(imported.design) };
}

async function write(
  { design, format, options }: { design: DesignInput; format: OutputName; options: WriteOptions },
  onProgress: Progress,
): Promise<Writing> {
  const { bytes, ...exported } = await exportFile(design, format, { ...options, onProgress });
  const file = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: OUTPUT_FORMATS[format].mediaType });
  return { ...exported, ...lookAt(design), file, ...(file.type === "image/png" && { picture: file }) };
}

/** Loads every reader and writer, and returns the addresses of all the scripts that this took. */
async function listScripts(_: undefined): Promise<string[]> {
  const formats = [...Object.values(INPUT_FORMATS), ...Object.values(OUTPUT_FORMATS)];
  await Promise.all(formats.map((format) => format.load()));
  return [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
}

/** What the worker can do. */
export const JOBS = { read, write, listScripts };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export type Answer =
  | { type: "progress"; share: number }
  | { type: "done"; result: unknown }
  | { type: "failed"; message: string }
  | { type: "unloaded" };
