import { ChevronDown, Copy, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Connection } from "../sync/connection.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu } from "../ui/menu.tsx";
import { useAction } from "../ui/use-action.ts";
import { type LiveProject, useConnectionState } from "../workspace/live-project.ts";
import { duplicate, enterNew, leaveBinned, moveToBin } from "./project-actions.ts";
import { RenameDialog } from "./rename-dialog.tsx";

interface ProjectMenuProps {
  live: LiveProject;
  name: string;
  onRename?: (name: string) => void;
}

/** A copy, or a project in the bin, must not lack the last edits. */
async function untilSaved(connection: Connection): Promise<void> {
  while (connection.state.save === "saving") {
    await new Promise<void>((resolve) => {
      const stop = connection.subscribe(() => {
        stop();
        resolve();
      });
    });
  }
  if (connection.state.save !== "saved") throw new Error("Try again once the project shows as Saved.");
}

export function ProjectMenu({ live: { api, connection }, name, onRename }: ProjectMenuProps): ReactNode {
  const role = useConnectionState(connection, "role");
  const [renaming, setRenaming] = useState(false);
  const action = useAction();

  const onceSaved = (work: () => Promise<unknown>) => (): void =>
    action.run(() => untilSaved(connection).then(work));
  const copy = onceSaved(() => enterNew(duplicate(api)));
  const remove = onceSaved(() =>
    moveToBin(api.projectId).then(() => leaveBinned({ id: api.projectId, name })),
  );

  return (
    <>
      <Menu
        trigger={
          <IconButton label="Project actions" size="small" disabled={action.pending}>
            <ChevronDown />
          </IconButton>
        }
        items={[
          ...(onRename ? [{ label: "Rename", Icon: Pencil, onSelect: () => setRenaming(true) }] : []),
          { label: "Duplicate", Icon: Copy, onSelect: copy },
          ...(role === "owner"
            ? [{ label: "Move to bin", Icon: Trash2, danger: true, onSelect: remove }]
            : []),
        ]}
      />
      {renaming && onRename && (
        <RenameDialog name={name} onRename={onRename} onClose={() => setRenaming(false)} />
      )}
    </>
  );
}
