import type { Direction } from "@tautline/geometry";
import { defineSlice, type Slice } from "../editor/model/slice.ts";

/** The 3D view stands in place of the 2D canvas. */
export const inSpace: Slice<boolean> = defineSlice(false);

/** Control points of one selected shape, the last chosen last. */
export interface NetSelection {
  readonly shapeId: string;
  /** The id of its surface, or of one of its curves. Once that net is replaced, this selects nothing. */
  readonly netId: string;
  readonly indices: readonly number[];
  /** Set when they were chosen as a whole row. */
  readonly row?: Direction;
}

export const netSelection: Slice<NetSelection | undefined> = defineSlice<NetSelection | undefined>(undefined);

/** What a press on a surface does. */
export type SpaceTool = "select" | "pull" | "refine";

export const spaceTool: Slice<SpaceTool> = defineSlice<SpaceTool>("select");
