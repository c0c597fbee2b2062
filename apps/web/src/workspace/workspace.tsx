import { canEdit } from "@tautline/document";
import type { ReactNode } from "react";
import { BranchButton } from "../branches/branch-button.tsx";
import { CommentPins } from "../comments/comment-pins.tsx";
import { CommentsButton } from "../comments/comments-button.tsx";
import { CommandButton } from "../editor/commands/command-button.tsx";
import { COMMANDS } from "../editor/commands/commands.ts";
import { Editor } from "../editor/editor.tsx";
import { EditorFiles } from "../files/editor-files.tsx";
import { AccountMenu } from "../people/account-menu.tsx";
import { Share } from "../sharing/share.tsx";
import { VersionStage } from "../versions/version-stage.tsx";
import { Versions } from "../versions/versions.tsx";
import { Ended } from "./ended.tsx";
import { SETBACKS } from "./explanations.ts";
import { type LiveProject, LiveProjectContext, useConnectionState } from "./live-project.ts";
import { ProjectBar } from "./project-bar.tsx";
import { Opening } from "./states.tsx";
import { useTroubleToasts } from "./trouble-toasts.tsx";
import { useUnloadWarning } from "./unload-warning.ts";
import styles from "./workspace.module.css";

export function Workspace({ live }: { live: LiveProject }): ReactNode {
  const { connection, user } = live;
  const loaded = useConnectionState(connection, "loaded");
  const role = useConnectionState(connection, "role");
  const ended = useConnectionState(connection, "ended");
  const liftWarning = useUnloadWarning(connection);
  useTroubleToasts(live);

  if (ended) return <Ended live={live} ending={ended} onSettled={liftWarning} />;
  if (!loaded || !role) return <Connecting live={live} />;

  const readOnly = !canEdit(role);
  return (
    <LiveProjectContext value={live}>
      <Editor
        connection={connection}
        user={user}
        readOnly={readOnly}
        topLeft={<ProjectBar live={live} readOnly={readOnly} />}
        topRight={
          <div className={styles.bar}>
            <AccountMenu />
            <BranchButton />
            <CommentsButton />
            <Versions readOnly={readOnly} />
            <CommandButton command={COMMANDS.exportFile} className={styles.export} />
            <Share live={live} />
          </div>
        }
      >
        <CommentPins />
        <VersionStage />
        <EditorFiles mayEdit={!readOnly} />
      </Editor>
    </LiveProjectContext>
  );
}

function Connecting({ live }: { live: LiveProject }): ReactNode {
  const offline = useConnectionState(live.connection, "save") === "offline";
  const setback = useConnectionState(live.connection, "setback");
  if (setback) return <Opening trouble={SETBACKS[setback]} />;
  return <Opening trouble={offline ? "No live connection to the server yet. Still trying…" : undefined} />;
}
