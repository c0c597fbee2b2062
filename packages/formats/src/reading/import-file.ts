import type { DesignInput } from "@tautline/document";
import { FormatError } from "../format-error.ts";
import { formatOf, INPUT_FORMATS, type InputName } from "../formats.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Note, Notes } from "../notes.ts";
import type { ReadOptions } from "./reader.ts";

export interface ImportOptions extends ReadOptions {
  readonly fileName?: string;
  /** Without it, the name or else the content tells. */
  readonly format?: InputName;
}

export interface Imported {
  readonly design: DesignInput;
  readonly format: InputName;
  readonly notes: readonly Note[];
}

/** Rejects with a `FormatError` that names the cause. */
export async function importFile(bytes: Uint8Array, options: ImportOptions = {}): Promise<Imported> {
  if (bytes.length > FILE_LIMITS.bytes) {
    throw new FormatError(`The file is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MiB.`);
  }
  const { fileName = "" } = options;
  const format = options.format ?? formatOf(INPUT_FORMATS, fileName) ?? "points";
  const title = fileName.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "") || "Import";
  const notes = new Notes();
  const read = await INPUT_FORMATS[format].load();
  return { design: read(bytes, { ...options, title, notes }), format, notes: notes.list() };
}
