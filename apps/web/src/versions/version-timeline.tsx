import { ChevronRight, Radio } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { backToLive, staged } from "./history-state.ts";
import { timeline } from "./timeline.ts";
import type { Version } from "./version-api.ts";
import { VersionRow } from "./version-row.tsx";
import styles from "./versions.module.css";

export function VersionTimeline({ versions }: { versions: readonly Version[] }): ReactNode {
  const editor = useEditor();
  const live = useEditorValue((state) => !staged.read(state));
  return (
    <>
      <button type="button" className={styles.entry} aria-current={live} onClick={() => backToLive(editor)}>
        <span className={styles.mark}>
          <Radio />
        </span>
        <span className={styles.name}>Live design</span>
      </button>
      {timeline(versions, new Date()).map(({ title, runs }) => (
        <div key={title}>
          <h3 className={styles.day}>{title}</h3>
          <ul>
            {runs.map((run) => (
              // By the oldest, since a run grows at its new end.
              <Run key={run.at(-1)?.id} versions={run} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

function Run({ versions }: { versions: readonly Version[] }): ReactNode {
  const holdsShown = useEditorValue((state) =>
    versions.some(({ id }) => id === staged.read(state)?.version.id),
  );
  const [unfolded, setUnfolded] = useState<boolean>();
  const open = unfolded ?? holdsShown;
  const rows = versions.map((version) => <VersionRow key={version.id} version={version} />);
  if (versions.length === 1) return rows;
  return (
    <li>
      <button type="button" className={styles.entry} aria-expanded={open} onClick={() => setUnfolded(!open)}>
        <span className={styles.mark}>
          <ChevronRight />
        </span>
        {versions.length} automatic versions
      </button>
      {open && <ul className={styles.run}>{rows}</ul>}
    </li>
  );
}
