import { LIMITS } from "@tautline/document";
import { Check, CloudOff, Eye, HardDrive, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { ProjectMenu } from "../projects/project-menu.tsx";
import type { Connection } from "../sync/connection.ts";
import type { SaveStatus } from "../sync/save-tracker.ts";
import { CommitField } from "../ui/commit-field.tsx";
import { Logo } from "../ui/logo.tsx";
import { Tooltip } from "../ui/tooltip.tsx";
import { useAction } from "../ui/use-action.ts";
import { STORAGE_FAILING } from "./explanations.ts";
import { type LiveProject, useConnectionState, useLive } from "./live-project.ts";
import styles from "./workspace.module.css";

interface ProjectBarProps {
  live: LiveProject;
  readOnly: boolean;
}

export function ProjectBar({ live, readOnly }: ProjectBarProps): ReactNode {
  const commenter = useConnectionState(live.connection, "role") === "commenter";
  return (
    <div className={styles.bar}>
      <Tooltip text="All projects">
        <a href="/" className={styles.home} aria-label="All projects">
          <Logo />
        </a>
      </Tooltip>
      <ProjectName live={live} readOnly={readOnly} />
      {readOnly && (
        <span className={styles.badge}>
          <Eye /> {commenter ? "Can comment" : "View only"}
        </span>
      )}
      <SaveIndicator connection={live.connection} readOnly={readOnly} />
      {!readOnly && <StorageBadge connection={live.connection} />}
    </div>
  );
}

function ProjectName({ live, readOnly }: ProjectBarProps): ReactNode {
  const { data, mutate } = useLive(live, "project", async () => (await live.api.get()).name);
  const name = data ?? live.initialName;
  const action = useAction();

  useEffect(() => live.connection.rememberName(name), [live, name]);

  function rename(text: string): void {
    const typed = text.trim();
    if (typed === "" || typed === name) return;
    const renamed = live.api.rename(typed).then((project) => project.name);
    action.run(() => mutate(renamed, { optimisticData: typed }));
  }

  return (
    <>
      <title>{`${name} – Tautline`}</title>
      {readOnly ? (
        <h1 className={styles.fixedName}>{name}</h1>
      ) : (
        <CommitField
          label="Project name"
          hideLabel
          className={styles.name}
          maxLength={LIMITS.nameLength}
          value={name}
          onCommit={rename}
          onKeyUp={({ key, currentTarget }) => {
            // Gives the keys back to the editor's shortcuts.
            if (key === "Enter" || key === "Escape") currentTarget.blur();
          }}
        />
      )}
      <ProjectMenu live={live} name={name} onRename={readOnly ? undefined : rename} />
    </>
  );
}

const STATUSES: Record<SaveStatus, { text: string; Icon: LucideIcon; hint: string }> = {
  saved: { text: "Saved", Icon: Check, hint: "Every edit is stored on the server." },
  saving: { text: "Saving…", Icon: LoaderCircle, hint: "Your last edits are on their way to the server." },
  offline: {
    text: "Offline",
    Icon: CloudOff,
    hint: "Reconnecting. Your edits are kept on this device, and sent when the server is back.",
  },
  "not-saved": {
    text: "Not saved",
    Icon: TriangleAlert,
    hint: "The server could not store your last edits, and keeps trying. They are kept on this device.",
  },
};

function StorageBadge({ connection }: { connection: Connection }): ReactNode {
  if (!useConnectionState(connection, "storageFailing")) return null;
  return (
    <Tooltip text={STORAGE_FAILING}>
      <span className={styles.badge}>
        <HardDrive /> No offline copy
      </span>
    </Tooltip>
  );
}

function SaveIndicator({ connection, readOnly }: { connection: Connection; readOnly: boolean }): ReactNode {
  const save = useConnectionState(connection, "save");
  const storageFailing = useConnectionState(connection, "storageFailing");
  if (readOnly && save === "saved") return null;
  const { text, Icon } = STATUSES[save];
  let { hint } = STATUSES[save];
  if (readOnly) hint = "Reconnecting. The design catches up when the server is back.";
  else if (storageFailing && save !== "saved") hint = "Keep this tab open: your last edits are only here.";
  return (
    <Tooltip text={hint}>
      <span
        role="status"
        aria-label="Save status"
        // Trouble is announced; "Saving, saved" after every edit would drown all else.
        aria-live={save === "saved" || save === "saving" ? "off" : "assertive"}
        className={styles.status}
        data-save={save}
      >
        <Icon />
        <span>{text}</span>
      </span>
    </Tooltip>
  );
}
