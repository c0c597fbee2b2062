import type { SheetLine } from "./sheet-lines.ts";

/** What the pointer does, which no command describes. */
export const GESTURES: Record<string, readonly (SheetLine & { readonly edits?: boolean })[]> = {
  Pointer: [
    { label: "Pan", hold: "Space", motion: "drag" },
    { label: "Pan", motion: "scroll, or two fingers" },
    { label: "Zoom", hold: "Mod", motion: "scroll, or pinch" },
    { label: "Add to the selection", hold: "Shift", motion: "click" },
    { label: "Insert a knot", motion: "double-click a curve", edits: true },
    { label: "Corner or smooth", motion: "double-click a point", edits: true },
    { label: "Context menu", motion: "right click, or long press" },
  ],
  "In the 3D view": [
    { label: "Orbit", motion: "drag, or arrows" },
    { label: "Pan", hold: "Shift", motion: "drag, scroll or arrows" },
    { label: "Zoom", motion: "scroll, or pinch" },
    { label: "Select a row", motion: "double-click a point" },
    { label: "Nudge along z", hold: "Alt", motion: "up or down arrow", edits: true },
  ],
  "While dragging": [
    { label: "Keep the angle or proportions", hold: "Shift", edits: true },
    { label: "Move a copy", hold: "Alt", edits: true },
    { label: "Draw or scale from the centre", hold: "Alt", edits: true },
    { label: "Pull a stretch, or the whole spline", hold: "Alt", edits: true },
    { label: "Do not snap", hold: "Mod", edits: true },
  ],
};
