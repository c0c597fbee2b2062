import { VIEW_COMMANDS } from "../commands/view-commands.ts";
import type { EditorModel } from "../model/editor-model.ts";

/** Fits the design, and again as the panels take their places, until the user does anything or the design changes. */
export function fitUntilUsed(editor: EditorModel, signal: AbortSignal): void {
  VIEW_COMMANDS.zoomToFit.run(editor);
  const stop = editor.store.subscribe((now, before) => {
    if (now.revision !== before.revision) stop();
    else if (now.insets !== before.insets) VIEW_COMMANDS.zoomToFit.run(editor);
  });
  for (const type of ["pointerdown", "keydown", "wheel", "click"]) {
    window.addEventListener(type, stop, { signal, capture: true, passive: true, once: true });
  }
  signal.addEventListener("abort", stop);
}
