import { LIMITS } from "@tautline/document";
import { type ReactNode, useState } from "react";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import styles from "./project-card.module.css";

interface RenameDialogProps {
  name: string;
  onRename: (name: string) => unknown;
  onClose: () => void;
}

export function RenameDialog({ name, onRename, onClose }: RenameDialogProps): ReactNode {
  const [typed, setTyped] = useState(name);
  return (
    <Dialog
      title="Rename project"
      description="Everyone who has access sees the new name."
      confirm="Rename"
      onConfirm={async () => onRename(typed)}
      onClose={onClose}
    >
      <TextField
        label="New name"
        hideLabel
        required
        pattern=".*\S.*"
        maxLength={LIMITS.nameLength}
        className={styles.field}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
    </Dialog>
  );
}
