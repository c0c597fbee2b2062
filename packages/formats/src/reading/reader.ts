import type { DesignInput, Units } from "@tautline/document";
import type { Notes } from "../notes.ts";

export interface ReadOptions {
  /** The units of a file that names none. Without it they are millimetres, and a note says so. */
  readonly units?: Units;
  /** What the rows of a point list become. By default, a spline through them. */
  readonly points?: "through" | "fit" | "control";
  /** For a fit, in the file's units. */
  readonly tolerance?: number;
  /** Called now and then, with a share from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface ReadContext extends ReadOptions {
  /** The file's name without its folder and extension, to name a shape by. */
  readonly title: string;
  readonly notes: Notes;
}

/** Throws a `FormatError`. It fetches nothing and runs nothing. */
export type Reader = (bytes: Uint8Array, context: ReadContext) => DesignInput;
