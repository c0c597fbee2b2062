import {
  addShape,
  convertShape,
  type DesignInput,
  EditError,
  edit,
  LIMITS,
  readDesign,
  unitFactor,
} from "@tautline/document";
import {
  type Exported,
  exportFile,
  FormatError,
  type ImportOptions,
  importFile,
  type Note,
  type OutputName,
  type WriteOptions,
} from "@tautline/formats";
import * as Y from "yjs";
import { designOf, documentOf } from "./logs.ts";

/** An error loses its class on the way between threads, so a refusal travels as a value. */
export type Refusable<Result> = Result | { refusal: string };

async function refusable<Result>(work: () => Promise<Result>): Promise<Refusable<Result>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FormatError || error instanceof EditError) return { refusal: error.message };
    throw error;
  }
}

interface Import extends ImportOptions {
  bytes: Uint8Array;
  /** The project's log. */
  updates: Uint8Array[];
}

interface Added {
  update: Uint8Array;
  shapeIds: string[];
  notes: Note[];
}

/** One update that adds a file's shapes on top of a design, at their true size. */
export function importJob({ bytes, updates, ...options }: Import): Promise<Refusable<Added>> {
  return refusable(async () => {
    const { design, notes } = await importFile(bytes, options);
    const ydoc = documentOf(updates);
    const present = readDesign(ydoc);
    const shapes = design.shapes.map((shape) => convertShape(shape, unitFactor(design.units, present.units)));
    const together = [...present.shapes, ...shapes];
    if (together.length > LIMITS.shapes || Buffer.byteLength(JSON.stringify(together)) > LIMITS.designBytes) {
      const limits = `${LIMITS.shapes.toLocaleString("en")} shapes or ${LIMITS.designBytes / 2 ** 20} MiB`;
      throw new FormatError(`With this file the design would be past its limit of ${limits}.`);
    }
    const before = Y.encodeStateVector(ydoc);
    // New ids, since the same file may be on its way into this design by another door.
    const shapeIds = edit(ydoc, (draft) =>
      shapes.map((shape) => addShape(draft, { ...shape, id: undefined })),
    );
    return { update: Y.encodeStateAsUpdate(ydoc, before), shapeIds, notes: [...notes] };
  });
}

interface Export extends WriteOptions {
  of: DesignInput | Uint8Array[];
  format: OutputName;
}

export function exportJob({ of, format, ...options }: Export): Promise<Refusable<Exported>> {
  return refusable(() => exportFile(Array.isArray(of) ? designOf(of) : of, format, options));
}
