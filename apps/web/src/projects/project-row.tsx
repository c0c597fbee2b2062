import { Ellipsis, Pencil, Spline, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type ListedProject, ProjectApi } from "../api/client.ts";
import { eraseCopy, hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Menu } from "../ui/menu.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Time } from "../ui/time.tsx";
import { projectPath } from "./enter-project.ts";
import styles from "./project-row.module.css";

interface ProjectRowProps {
  project: ListedProject;
  onChanged: () => Promise<unknown>;
}

export function ProjectRow({ project, onChanged }: ProjectRowProps): ReactNode {
  const [newName, setNewName] = useState<string>();
  const [deleting, setDeleting] = useState(false);
  const api = new ProjectApi(project.id);

  async function remove(): Promise<void> {
    await api.delete();
    for (const copy of listCopies()) {
      if (copy.projectId === project.id && !hasUnsentWork(copy)) eraseCopy(copy);
    }
  }

  return (
    <li className={styles.row}>
      <span className={styles.tile}>
        <Spline />
      </span>
      <div className={styles.text}>
        <a className={styles.name} href={projectPath(project.id)}>
          {project.name}
        </a>
        <span className={styles.time}>
          Edited <Time value={project.updatedAt} />
        </span>
      </div>

      {project.role === "owner" && (
        <Menu
          trigger={
            <IconButton className={styles.more} label={`Actions for ${project.name}`}>
              <Ellipsis />
            </IconButton>
          }
          items={[
            { label: "Rename", Icon: Pencil, onSelect: () => setNewName(project.name) },
            { label: "Delete", Icon: Trash2, danger: true, onSelect: () => setDeleting(true) },
          ]}
        />
      )}

      {newName !== undefined && (
        <Dialog
          title="Rename project"
          description="Everyone who has a link sees the new name."
          confirm="Rename"
          onConfirm={() => api.rename(newName).then(onChanged)}
          onClose={() => setNewName(undefined)}
        >
          <TextField
            label="Project name"
            hideLabel
            required
            className={styles.field}
            value={newName}
            onChange={(event) => setNewName(event.target.value)}
          />
        </Dialog>
      )}

      {deleting && (
        <Dialog
          title={`Delete “${project.name}”?`}
          description="Its design and versions go with it, and its links stop working for everyone."
          confirm="Delete project"
          danger
          onConfirm={() => remove().then(onChanged)}
          onClose={() => setDeleting(false)}
        />
      )}
    </li>
  );
}
