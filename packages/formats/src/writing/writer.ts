import type { Design, Units } from "@tautline/document";
import type { Notes } from "../notes.ts";

export interface WriteOptions {
  /** The file's units. By default, the design's. The physical size is the same in any. */
  readonly units?: Units;
  /**
   * How far the file may stray from the design, in the file's units. By default, 0.01 mm, but a mesh's or a STEP
   * surface's default follows its size.
   */
  readonly tolerance?: number;
  readonly title?: string;
  /** CSV: samples on each curve, and each way across a surface. */
  readonly count?: number;
  /** CSV: what the samples are even in. */
  readonly spacing?: "parameter" | "length";
  /** PNG: pixels on the longer side. */
  readonly pixels?: number;
  /** PNG: a colour. Without one it is transparent. */
  readonly background?: string;
  /** Called now and then, with a share from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface WriteContext extends WriteOptions {
  readonly tolerance: number;
  /** If not, it is the default, which may give way to a surface's size. */
  readonly isToleranceChosen: boolean;
  readonly title: string;
  readonly notes: Notes;
  /** The design as it was given, with its own units and its hidden shapes. */
  readonly original: Design;
}

export interface Written {
  readonly bytes: Uint8Array;
  /** A bound on how far the file strays from the design, in the file's units. 0 means exact, to rounding. */
  readonly deviation: number;
}

/** `design` is in the file's units, and holds only the shapes that are shown. Throws a `FormatError`. */
export type Writer = (design: Design, context: WriteContext) => Written | Promise<Written>;
