import { ChevronUp } from "lucide-react";
import { DropdownMenu, Toolbar as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useShallow } from "zustand/shallow";
import { inSpace } from "../../space/state.ts";
import { IconButton } from "../../ui/button.tsx";
import { Panel } from "../../ui/panel.tsx";
import { type Command, isOffered, SHELVES } from "../commands/command.ts";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { PARAMETER_COMMANDS } from "../parameters/parameter-commands.ts";
import styles from "./bars.module.css";
import { CommandItems, MenuContent } from "./command-menu.tsx";
import { focusCanvasAfterClick } from "./focus.ts";
import { type FormFactor, useFormFactor } from "./form-factor.ts";

const TOOLS = Object.values<Command>(COMMANDS).filter(({ shelf }) => shelf);

/** The 3D view has no use for the others. */
const SHELVES_IN_SPACE: readonly Command["shelf"][] = [
  "select",
  "hand",
  "pull",
  "refine",
  "revolve",
  "space",
];

/** What a narrow toolbar does without in 2D. Two fingers pan, and the menus make surfaces. */
const LEFT_OUT: readonly Command["shelf"][] = ["hand", "revolve"];

function isShelved(tool: Command, editor: EditorModel, formFactor: FormFactor): boolean {
  if (!isOffered(tool, editor)) return false;
  return inSpace.read(editor.state)
    ? SHELVES_IN_SPACE.includes(tool.shelf) && tool !== PARAMETER_COMMANDS.pull
    : formFactor === "desktop" || !LEFT_OUT.includes(tool.shelf);
}

function Shelf({ name, tools }: { name: string; tools: readonly Command[] }): ReactNode {
  const editor = useEditor();
  const active = useEditorValue(() => tools.find((tool) => tool.active?.(editor)));
  const [lastUsed, setLastUsed] = useState(active);
  if (active && active !== lastUsed) setLastUsed(active);
  const shown = lastUsed && tools.includes(lastUsed) ? lastUsed : tools[0];
  if (!shown) return null;
  return (
    <div className={styles.shelf}>
      <Radix.Button asChild onClick={focusCanvasAfterClick}>
        <CommandButton command={shown} className={styles.tool} />
      </Radix.Button>
      {tools.length > 1 && (
        <DropdownMenu.Root modal={false}>
          <Radix.Button asChild>
            <DropdownMenu.Trigger asChild>
              <IconButton label={`More ${name} tools`} className={styles.flyout}>
                <ChevronUp />
              </IconButton>
            </DropdownMenu.Trigger>
          </Radix.Button>
          <MenuContent side="top" alignOffset={-40}>
            <CommandItems commands={tools} />
          </MenuContent>
        </DropdownMenu.Root>
      )}
    </div>
  );
}

function Hint(): ReactNode {
  const hint = useEditorValue((state) => state.toolState.hint);
  return (
    <div className={styles.hint} aria-live="polite">
      {hint && <p>{hint}</p>}
    </div>
  );
}

export function Toolbar(): ReactNode {
  const editor = useEditor();
  const formFactor = useFormFactor();
  const commands = useEditorValue(
    useShallow(() => TOOLS.filter((tool) => isShelved(tool, editor, formFactor))),
  );
  return (
    <>
      <Hint />
      <Radix.Root asChild aria-label="Tools">
        <Panel className={styles.tools}>
          {SHELVES.map((name) => (
            <Shelf key={name} name={name} tools={commands.filter(({ shelf }) => shelf === name)} />
          ))}
        </Panel>
      </Radix.Root>
    </>
  );
}
