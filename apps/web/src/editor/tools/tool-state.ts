import type { Scene } from "../canvas/scene.ts";
import type { Vec } from "../model/box.ts";

export interface PointerInput {
  readonly screen: Vec;
  /** In the design's coordinates. */
  readonly point: Vec;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl or ⌘. */
  readonly mod: boolean;
  /** A finger, which needs a longer reach and cannot hover. */
  readonly touch?: boolean;
}

/** One state of a tool. It answers input by editing, or by entering another state. */
export interface ToolState {
  readonly cursor: string;
  /** What to do next, shown above the toolbar. */
  readonly hint?: string;
  down?(input: PointerInput): void;
  move?(input: PointerInput): void;
  up?(input: PointerInput): void;
  /** Follows the second click's `up`. */
  doubleClick?(input: PointerInput): void;
  /** Draws the gesture's guides. If only they change, call `editor.redraw()`. */
  draw?(scene: Scene): void;
  /** Ends the gesture and keeps its result, before another tool or edit takes over. */
  finish?(): void;
  /** Escape was pressed, or the system took the pointer. Only a state in mid-gesture has it. */
  cancel?(): void;
  /** Takes back the gesture's last part, in place of an undo. */
  stepBack?(): void;
  designChanged?(): void;
}
