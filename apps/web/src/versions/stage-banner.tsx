import { canEdit } from "@tautline/document";
import type { ReactNode } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { Button } from "../ui/button.tsx";
import { Panel } from "../ui/panel.tsx";
import { Time } from "../ui/time.tsx";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { backToLive, type Staged, stage, versionDialog } from "./history-state.ts";
import styles from "./stage.module.css";
import { titleOf } from "./timeline.ts";

export function StageBanner({ version, against }: Staged): ReactNode {
  const editor = useEditor();
  const mayEdit = canEdit(useConnectionState(useLiveProject().connection, "role") ?? "viewer");
  return (
    <Panel className={styles.banner} role="region" aria-label="Shown version">
      {against ? (
        <ul className={styles.legend} aria-label="Legend">
          <li data-layer="before">
            <bdi>{titleOf(version)}</bdi>
          </li>
          <li data-layer="after">
            <bdi>{against === "live" ? "Live design" : titleOf(against)}</bdi>
          </li>
          <li data-layer="same">Unchanged</li>
        </ul>
      ) : (
        <p className={styles.title} aria-live="polite">
          <bdi>{version.name}</bdi>
          <small>
            Version of <Time value={version.createdAt} />
          </small>
        </p>
      )}
      <div className={styles.buttons}>
        {!against && (
          <Button size="small" onClick={() => stage(editor, { version, against: "live" })}>
            Compare
          </Button>
        )}
        {!against && mayEdit && (
          <Button size="small" onClick={() => versionDialog.write(editor, { task: "restore", version })}>
            Restore
          </Button>
        )}
        <Button size="small" variant="primary" aria-keyshortcuts="Escape" onClick={() => backToLive(editor)}>
          Back to live
        </Button>
      </div>
    </Panel>
  );
}
