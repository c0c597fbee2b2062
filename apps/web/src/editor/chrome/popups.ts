import type { Vec } from "../model/box.ts";
import { defineSlice } from "../model/slice.ts";

export const openDialog = defineSlice<"palette" | "shortcuts" | undefined>(undefined);

/** Where the context menu is open, in the window's pixels. */
export const contextMenuPlace = defineSlice<Vec | undefined>(undefined);
