import { DropdownMenu as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Panel } from "../../ui/panel.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditorValue } from "../editor-context.ts";
import styles from "./bars.module.css";
import { CommandItems, MenuContent, MenuSeparator } from "./command-menu.tsx";
import { focusCanvasAfterClick } from "./focus.ts";

const PERCENT = new Intl.NumberFormat("en-GB", { style: "percent", maximumSignificantDigits: 2 });

function ZoomButton(): ReactNode {
  const text = useEditorValue(({ camera: { zoom } }) =>
    zoom < 0.1 ? PERCENT.format(zoom) : `${Math.round(zoom * 100)}%`,
  );
  return (
    <Radix.Trigger asChild>
      <Button variant="ghost" className={styles.percent} aria-label={`Zoom, ${text}`}>
        {text}
      </Button>
    </Radix.Trigger>
  );
}

/** The zoom with its menu, and undo and redo. */
export function ViewBar(): ReactNode {
  const readOnly = useEditorValue((state) => state.readOnly);
  const { zoomIn, zoomOut, zoomToActual, zoomToFit, zoomToSelection, undo, redo } = COMMANDS;
  return (
    <Panel className={styles.view}>
      <CommandButton command={zoomOut} className={styles.step} onClick={focusCanvasAfterClick} />
      <Radix.Root modal={false}>
        <ZoomButton />
        <MenuContent side="top">
          <CommandItems commands={[zoomIn, zoomOut, zoomToActual, zoomToFit, zoomToSelection]} />
          <MenuSeparator />
          <CommandItems commands={[COMMANDS.toggleGrid, COMMANDS.toggleRulers]} />
        </MenuContent>
      </Radix.Root>
      <CommandButton command={zoomIn} className={styles.step} onClick={focusCanvasAfterClick} />
      {!readOnly && (
        <div className={styles.history}>
          <CommandButton command={undo} onClick={focusCanvasAfterClick} />
          <CommandButton command={redo} onClick={focusCanvasAfterClick} />
        </div>
      )}
    </Panel>
  );
}
