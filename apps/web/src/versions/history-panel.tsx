import { canEdit } from "@tautline/document";
import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { focusCanvas } from "../editor/chrome/focus.ts";
import { rightPanel } from "../editor/chrome/right-panel.ts";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Switch } from "../ui/switch.tsx";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { ComparisonPanel } from "./comparison-panel.tsx";
import { restage, staged } from "./history-state.ts";
import { SaveForm } from "./save-form.tsx";
import { useVersionList } from "./version-api.ts";
import { VersionTimeline } from "./version-timeline.tsx";
import styles from "./versions.module.css";

export function HistoryPanel(): ReactNode {
  const editor = useEditor();
  const mayEdit = canEdit(useConnectionState(useLiveProject().connection, "role") ?? "viewer");
  const shown = useEditorValue(staged.read);
  const [namedOnly, setNamedOnly] = useState(false);
  const { versions, error, loadOlder, refresh } = useVersionList(namedOnly);

  useEffect(() => versions && restage(editor, versions), [editor, versions]);

  function close(): void {
    rightPanel.write(editor, "inspector");
    focusCanvas();
  }

  if (shown?.against) return <ComparisonPanel {...shown} against={shown.against} versions={versions ?? []} />;
  return (
    <>
      <div className={styles.heading}>
        <h2>History</h2>
        <IconButton label="Close history" size="small" onClick={close}>
          <X />
        </IconButton>
      </div>
      {mayEdit && (
        // It keeps its place during a preview, so that the list does not move under the pointer.
        <fieldset className={styles.saving} disabled={shown !== undefined}>
          <SaveForm onSaved={refresh} />
        </fieldset>
      )}
      <div className={styles.filter}>
        <Switch label="Only named versions" checked={namedOnly} onChange={setNamedOnly} />
      </div>
      <section className={styles.list} aria-label="Saved versions">
        {versions && versions.length > 0 && <VersionTimeline versions={versions} />}
        {error && (
          <p role="alert" className={styles.message}>
            {error.message}
          </p>
        )}
        {!versions && !error && <p className={styles.message}>Loading…</p>}
        {versions?.length === 0 && (
          <p className={styles.message}>
            {namedOnly ? "No named versions yet." : "No versions yet. They are saved as work goes on."}
            {mayEdit && " Name one, and you can always come back to it."}
          </p>
        )}
        {loadOlder && (
          <Button size="small" className={styles.older} onClick={loadOlder}>
            Show older versions
          </Button>
        )}
      </section>
    </>
  );
}
