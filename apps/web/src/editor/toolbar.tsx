import type { ReactNode } from "react";
import { Panel } from "../ui/panel.tsx";
import type { Command } from "./commands/command.ts";
import { CommandButton } from "./commands/command-button.tsx";
import { COMMANDS } from "./commands/commands.ts";
import styles from "./editor.module.css";
import { useEditorValue } from "./editor-context.ts";

const GROUPS: Record<string, Command[]> = {
  navigate: [COMMANDS.select, COMMANDS.hand],
  draw: [COMMANDS.spline, COMMANDS.bezier, COMMANDS.hyperbolicBezier, COMMANDS.quasiBezier],
  history: [COMMANDS.undo, COMMANDS.redo],
};

export function Toolbar(): ReactNode {
  const readOnly = useEditorValue((state) => state.readOnly);
  const hint = useEditorValue((state) => state.toolState.hint);
  const groups = Object.entries(GROUPS).filter(([, [first]]) => !(readOnly && first?.edits));
  return (
    <div className={styles.bottom}>
      {hint && <p className={styles.hint}>{hint}</p>}
      <Panel className={styles.bar} role="toolbar" aria-label="Tools">
        {groups.map(([name, commands]) => (
          <div key={name} className={styles.group}>
            {commands.map((command) => (
              <CommandButton key={command.label} command={command} />
            ))}
          </div>
        ))}
      </Panel>
    </div>
  );
}

export function ZoomBar(): ReactNode {
  const percent = useEditorValue((state) => Number((state.camera.zoom * 100).toPrecision(3)));
  return (
    <Panel className={`${styles.bar} ${styles.zoom}`} role="toolbar" aria-label="Zoom">
      <CommandButton command={COMMANDS.zoomOut} />
      <span className={styles.percent}>{percent < 10 ? percent : Math.round(percent)}%</span>
      <CommandButton command={COMMANDS.zoomIn} />
      <CommandButton command={COMMANDS.zoomToFit} />
    </Panel>
  );
}
