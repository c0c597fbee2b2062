import { ChevronUp } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { forOpenView } from "../../space/stand-ins.ts";
import { inSpace } from "../../space/state.ts";
import { STANDARD_VIEW_COMMANDS } from "../../space/view-commands.ts";
import { Button } from "../../ui/button.tsx";
import { Panel } from "../../ui/panel.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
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

function Zoom(): ReactNode {
  const { zoomIn, zoomOut, zoomToActual, zoomToFit, zoomToSelection } = COMMANDS;
  return (
    <>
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
    </>
  );
}

function Viewpoint(): ReactNode {
  const editor = useEditor();
  const views = Object.values(STANDARD_VIEW_COMMANDS);
  const name = useEditorValue(() => views.find((view) => view.active?.(editor))?.label);
  const { zoomIn, zoomOut, zoomToFit, zoomToSelection, togglePerspective, toggleGrid } = COMMANDS;
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <Button variant="ghost" className={styles.percent} aria-label={name ? `View, ${name}` : "View"}>
          {name ?? "View"}
          <ChevronUp />
        </Button>
      </Radix.Trigger>
      <MenuContent side="top">
        <CommandItems commands={views} />
        <MenuSeparator />
        <CommandItems commands={forOpenView(editor, [zoomIn, zoomOut, zoomToFit, zoomToSelection])} />
        <MenuSeparator />
        <CommandItems commands={[togglePerspective, toggleGrid]} />
      </MenuContent>
    </Radix.Root>
  );
}

/** The zoom or the 3D viewpoint with its menu, and undo and redo. */
export function ViewBar(): ReactNode {
  const readOnly = useEditorValue((state) => state.readOnly);
  const space = useEditorValue(inSpace.read);
  const { undo, redo } = COMMANDS;
  return (
    <Panel className={styles.view}>
      {space ? <Viewpoint /> : <Zoom />}
      {!readOnly && (
        <div className={styles.history}>
          <CommandButton command={undo} onClick={focusCanvasAfterClick} />
          <CommandButton command={redo} onClick={focusCanvasAfterClick} />
        </div>
      )}
    </Panel>
  );
}
