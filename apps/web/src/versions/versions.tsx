import { History } from "lucide-react";
import type { ReactNode } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Button } from "../ui/button.tsx";
import { Tooltip } from "../ui/tooltip.tsx";
import { VERSION_COMMANDS } from "./version-commands.ts";
import styles from "./versions.module.css";

export function Versions({ readOnly }: { readOnly: boolean }): ReactNode {
  const editor = useEditor();
  const { history } = VERSION_COMMANDS;
  const open = useEditorValue(() => history.active(editor));
  return (
    <Tooltip text={readOnly ? "View and compare versions" : "Save, compare and restore versions"}>
      <Button variant="ghost" aria-expanded={open} onClick={() => history.run(editor)}>
        <History /> <span className={styles.triggerText}>Versions</span>
      </Button>
    </Tooltip>
  );
}
