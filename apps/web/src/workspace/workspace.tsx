import { canEdit, readDesign } from "@tautline/document";
import { type ReactNode, useEffect, useState } from "react";
import { createProject } from "../api/client.ts";
import { Editor } from "../editor/editor.tsx";
import { enterProject } from "../projects/enter-project.ts";
import { Share } from "../sharing/share.tsx";
import { Versions } from "../versions/versions.tsx";
import { type LiveProject, useConnectionState } from "./live-project.ts";
import { ProjectBar } from "./project-bar.tsx";
import { Ended, Opening } from "./states.tsx";
import { warnBeforeUnload } from "./unload-warning.ts";
import styles from "./workspace.module.css";

export function Workspace({ live }: { live: LiveProject }): ReactNode {
  const { connection, user } = live;
  const loaded = useConnectionState(connection, "loaded");
  const role = useConnectionState(connection, "role");
  const ended = useConnectionState(connection, "ended");
  const [copyId, setCopyId] = useState<string>();

  useEffect(() => {
    if (copyId === undefined) return warnBeforeUnload(connection);
    // The edits are safe in the copy, and by now the warning is lifted.
    void enterProject(copyId);
  }, [connection, copyId]);

  async function keepCopy(): Promise<void> {
    setCopyId((await createProject(live.initialName, readDesign(connection.doc))).id);
  }

  if (copyId) return <Opening />;
  if (ended) {
    const onKeepCopy = connection.state.save === "not-saved" ? keepCopy : undefined;
    return <Ended ending={ended} byLink={live.api.token !== undefined} onKeepCopy={onKeepCopy} />;
  }
  if (!loaded || !role) return <Connecting live={live} />;

  const readOnly = !canEdit(role);
  return (
    <Editor
      connection={connection}
      user={user}
      readOnly={readOnly}
      topLeft={<ProjectBar live={live} readOnly={readOnly} />}
      topRight={
        <div className={styles.bar}>
          <Versions live={live} readOnly={readOnly} />
          {role === "owner" && <Share live={live} />}
        </div>
      }
    />
  );
}

function Connecting({ live }: { live: LiveProject }): ReactNode {
  return <Opening struggling={useConnectionState(live.connection, "save") === "offline"} />;
}
