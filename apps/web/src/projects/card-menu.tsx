import { canEdit } from "@tautline/document";
import { Copy, Ellipsis, LogOut, Pencil, Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { ProjectApi } from "../api/client.ts";
import { leaveProject } from "../sharing/calls.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Menu } from "../ui/menu.tsx";
import { useAction } from "../ui/use-action.ts";
import { enterProject } from "./enter-project.ts";
import type { ListedProject } from "./listing.ts";
import { duplicate, moveToBin, offerUndo, restore, toastAction } from "./project-actions.ts";
import styles from "./project-card.module.css";
import { RenameDialog } from "./rename-dialog.tsx";

export interface CardProps {
  project: ListedProject;
  onChanged: () => Promise<unknown>;
}

export function CardMenu({ project, onChanged }: CardProps): ReactNode {
  const { id, name, role, token, deletedAt } = project;
  const [dialog, setDialog] = useState<"rename" | "delete" | "leave">();
  const action = useAction();
  const api = new ProjectApi(id, token);
  const close = (): void => setDialog(undefined);
  const change = (work: () => Promise<unknown>) => (): void => action.run(() => work().finally(onChanged));

  const copy = change(async () => {
    const made = await duplicate(api);
    toast(
      `Made “${made.name}”`,
      toastAction("Open", () => enterProject(made.id)),
    );
  });
  const remove = change(async () => {
    await moveToBin(id);
    offerUndo(project, onChanged);
  });
  const bringBack = change(async () => {
    await restore(id);
    toast.dismiss(id);
    toast(
      `Restored “${name}”`,
      toastAction("Open", () => enterProject(id)),
    );
  });

  async function deleteForEver(): Promise<void> {
    await api.request("DELETE", "/for-ever");
    toast.dismiss(id);
    await onChanged();
  }

  const items = deletedAt
    ? [
        { label: "Restore", Icon: Undo2, onSelect: bringBack },
        { label: "Delete for ever", Icon: Trash2, danger: true, onSelect: () => setDialog("delete") },
      ]
    : [
        ...(canEdit(role) ? [{ label: "Rename", Icon: Pencil, onSelect: () => setDialog("rename") }] : []),
        { label: "Duplicate", Icon: Copy, onSelect: copy },
        ...(role === "owner"
          ? [{ label: "Move to bin", Icon: Trash2, danger: true, onSelect: remove }]
          : [{ label: "Leave", Icon: LogOut, danger: true, onSelect: () => setDialog("leave") }]),
      ];

  return (
    <>
      <Menu
        trigger={
          <IconButton className={styles.more} label={`Actions for ${name}`} aria-busy={action.pending}>
            <Ellipsis />
          </IconButton>
        }
        items={items}
      />
      {dialog === "rename" && (
        <RenameDialog name={name} onRename={(typed) => api.rename(typed).then(onChanged)} onClose={close} />
      )}
      {dialog === "leave" && (
        <Dialog
          title={`Leave “${name}”?`}
          description="It goes from your list. To come back you will need a link or an invitation."
          confirm="Leave"
          danger
          onConfirm={() => leaveProject(id).then(onChanged)}
          onClose={close}
        />
      )}
      {dialog === "delete" && (
        <Dialog
          title={`Delete “${name}” for ever?`}
          description="Its design, versions and comments go with it. This cannot be undone."
          confirm="Delete for ever"
          danger
          onConfirm={deleteForEver}
          onClose={close}
        />
      )}
    </>
  );
}
