import { type DesignInput, designSchema, parseArgument, storableName } from "@tautline/document";
import { FormatError, refusingAsFormatError } from "../format-error.ts";
import { INPUT_FORMATS, type InputName } from "../formats.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Note, Notes } from "../notes.ts";
import { checkOptions } from "../options.ts";
import type { ReadOptions } from "./reader.ts";
import { recognise } from "./recognise.ts";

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
  if (bytes.length === 0) throw new FormatError("The file is empty.");
  checkOptions(options);
  const { fileName = "", format = recognise(bytes, fileName) } = options;
  const notes = new Notes();
  const read = await INPUT_FORMATS[format].load();
  const design = await refusingAsFormatError(async () =>
    parseArgument(designSchema, read(bytes, { ...options, title: titleOf(fileName), notes }), "design"),
  );
  if (design.shapes.length === 0 && format !== "tautline") {
    const skipped = notes.list().filter(({ kind }) => kind === "skipped");
    throw new FormatError(["The file holds no curves.", ...skipped.map(({ message }) => message)].join(" "));
  }
  options.onProgress?.(1);
  return { design, format, notes: notes.list() };
}

function titleOf(fileName: string): string {
  const base = fileName.split(/[/\\]/).at(-1) ?? "";
  return storableName(base.replace(/(\.tautline)?\.[^.]*$/i, "")) || "Import";
}
