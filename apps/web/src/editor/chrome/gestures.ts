interface Gesture {
  readonly label: string;
  /** Keys to hold, written as a command's are. */
  readonly hold?: string;
  readonly motion?: string;
  readonly edits?: boolean;
}

/** What the pointer does, which no command describes. */
export const GESTURES: Record<string, readonly Gesture[]> = {
  Pointer: [
    { label: "Pan", hold: "Space", motion: "drag" },
    { label: "Pan", motion: "scroll or middle drag" },
    { label: "Zoom", hold: "Mod", motion: "scroll" },
    { label: "Add to the selection", hold: "Shift", motion: "click" },
    { label: "Insert a knot", motion: "double-click", edits: true },
    { label: "Context menu", motion: "right click" },
  ],
  Touch: [
    { label: "Pan and zoom", motion: "two fingers" },
    { label: "Context menu", motion: "long press" },
  ],
};
