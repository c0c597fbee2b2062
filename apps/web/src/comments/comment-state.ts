import { freeArea, panBy, toScreen } from "../editor/model/camera.ts";
import type { EditorModel, EditorState } from "../editor/model/editor-model.ts";
import { defineSlice, type Slice } from "../editor/model/slice.ts";
import { placeOf } from "./pins.ts";
import type { Pin, ThreadSummary } from "./threads.ts";

/** Stands for a thread's id until its first comment is sent. */
export const NEW_THREAD = "new";

export type Filter = "open" | "resolved" | "all";

/** Undefined until they have been loaded. */
export const threadList: Slice<readonly ThreadSummary[] | undefined> = defineSlice<
  readonly ThreadSummary[] | undefined
>(undefined);
export const loadFailure: Slice<string | undefined> = defineSlice<string | undefined>(undefined);
export const openThread: Slice<string | undefined> = defineSlice<string | undefined>(undefined);
export const newPin: Slice<Pin | undefined> = defineSlice<Pin | undefined>(undefined);
/** From the start of a drag until the server has answered. */
export const movingPin: Slice<{ id: string; pin: Pin } | undefined> = defineSlice<
  { id: string; pin: Pin } | undefined
>(undefined);
export const threadFilter: Slice<Filter> = defineSlice<Filter>("open");
export const pinsHidden: Slice<boolean> = defineSlice(false);
/** Apart from `readOnly`, which a commenter's editor is too. */
export const mayComment: Slice<boolean> = defineSlice(false);

export function passes(filter: Filter, { resolved }: ThreadSummary): boolean {
  return filter === "all" || (filter === "resolved") === (resolved !== null);
}

export function listedThreads(state: EditorState): ThreadSummary[] {
  return threadList.read(state)?.filter((thread) => passes(threadFilter.read(state), thread)) ?? [];
}

export function beginThread(editor: EditorModel, pin: Pin): void {
  newPin.write(editor, pin);
  openThread.write(editor, NEW_THREAD);
}

const REVEAL_MARGIN = 40;

/** Pans the pin to the middle, unless it is well in sight. */
export function reveal(editor: EditorModel, pin: Pin): void {
  const { camera, insets } = editor.state;
  const { middle, size } = freeArea(camera, insets);
  const [left, top] = toScreen(camera, placeOf(editor.design, pin));
  const [right, down] = [middle[0] - left, middle[1] - top];
  if (Math.abs(right) < size[0] / 2 - REVEAL_MARGIN && Math.abs(down) < size[1] / 2 - REVEAL_MARGIN) return;
  editor.set({ camera: panBy(camera, [right, down]) });
}

export function goToThread(editor: EditorModel, { id, pin }: ThreadSummary): void {
  reveal(editor, pin);
  openThread.write(editor, id);
}
