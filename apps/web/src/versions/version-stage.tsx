import { canEdit } from "@tautline/document";
import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { flushSync } from "react-dom";
import { rightPanel } from "../editor/chrome/right-panel.ts";
import { chordsOf } from "../editor/commands/chords.ts";
import { runCommand } from "../editor/commands/command.ts";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { DesignView } from "../viewing/design-view.tsx";
import { useLiveProject } from "../workspace/live-project.ts";
import { ComparisonView } from "./comparison-view.tsx";
import { backToLive, type Staged, staged } from "./history-state.ts";
import styles from "./stage.module.css";
import { StageBanner } from "./stage-banner.tsx";
import { titleOf } from "./timeline.ts";
import { useVersionDesign } from "./version-api.ts";
import { VERSION_COMMANDS } from "./version-commands.ts";
import { VersionDialogs } from "./version-dialogs.tsx";

const POPUP = "[role=dialog], [role=menu], [role=listbox]";

/** Shows a version or a comparison over the live design, on this screen alone. */
export function VersionStage(): ReactNode {
  const editor = useEditor();
  const shown = useEditorValue(staged.read);
  const historyOpen = useEditorValue((state) => rightPanel.read(state) === "history");

  useEffect(() => {
    if (!historyOpen) backToLive(editor);
  }, [editor, historyOpen]);

  useEffect(() => {
    const handle = (event: KeyboardEvent): void => handleKey(editor, event);
    window.addEventListener("keydown", handle, { capture: true });
    return () => window.removeEventListener("keydown", handle, { capture: true });
  }, [editor]);

  return (
    <>
      {shown && <Stage {...shown} />}
      <VersionDialogs />
    </>
  );
}

/** Ahead of the editor's own keys, which leave fields alone: Ctrl+S there would save the web page. */
function handleKey(editor: EditorModel, event: KeyboardEvent): void {
  const target = event.target instanceof Element ? event.target : undefined;
  if (event.isComposing || target?.closest(POPUP)) return;
  const shown = staged.read(editor.state) !== undefined;
  const saves = chordsOf(event).includes("Mod+S");
  if (!saves && !(shown && event.key === "Escape" && !target?.matches("input, textarea"))) return;
  event.preventDefault();
  event.stopPropagation();
  // At once, so that the lock is off before the command asks.
  if (shown) flushSync(() => backToLive(editor));
  if (saves) runCommand(VERSION_COMMANDS.saveVersion, editor);
}

/** While the live design is hidden, nothing on this screen may edit it, even after a change of role. */
function useLock(): void {
  const editor = useEditor();
  const { connection } = useLiveProject();
  useLayoutEffect(() => {
    editor.setReadOnly(true);
    const unsubscribe = editor.store.subscribe(() => editor.setReadOnly(true));
    return () => {
      unsubscribe();
      editor.setReadOnly(!canEdit(connection.state.role ?? "viewer"));
    };
  }, [editor, connection]);
}

function Stage({ version, against }: Staged): ReactNode {
  useLock();
  const insets = useEditorValue((state) => state.insets);
  const other = against === "live" ? undefined : against;
  const first = useVersionDesign(version);
  const second = useVersionDesign(other);
  const design = other && !second.design ? undefined : first.design;
  const error = first.error ?? second.error;

  return (
    <div className={styles.stage}>
      {design && !against && (
        <DesignView label={`Preview of ${titleOf(version)}`} layers={[{ design }]} insets={insets} />
      )}
      {design && against && (
        <ComparisonView key={`${version.id} ${other?.id}`} before={design} after={second.design} />
      )}
      <div className={styles.clearing} style={insets}>
        <StageBanner version={version} against={against} />
        <p role="status" className={styles.message}>
          {error?.message ?? (!design && "Loading…")}
          {!against && design?.shapes.length === 0 && "This version has no shapes."}
        </p>
      </div>
    </div>
  );
}
