import { GitBranch } from "lucide-react";
import type { ReactNode } from "react";
import { Time } from "../ui/time.tsx";
import { CardMenu, type CardProps } from "./card-menu.tsx";
import { projectPath } from "./enter-project.ts";
import type { View } from "./listing.ts";
import styles from "./project-card.module.css";
import { Thumbnail } from "./thumbnail.tsx";

const ROLES = { editor: "Can edit", commenter: "Can comment", viewer: "Can view" };

export function ProjectCard({ project, sort, onChanged }: CardProps & Pick<View, "sort">): ReactNode {
  const { id, name, role, token, origin, deletedAt } = project;
  const changed = deletedAt ? (["Deleted", deletedAt] as const) : (["Changed", project.updatedAt] as const);
  const [event, time] = sort === "created" ? ["Created", project.createdAt] : changed;
  const branch = origin && `From “${origin.name}”, at “${origin.versionName}”`;
  return (
    <li className={styles.card} data-binned={deletedAt && true}>
      <Thumbnail project={project} />
      {role !== "owner" && <span className={styles.role}>{ROLES[role]}</span>}
      <div className={styles.caption}>
        <div className={styles.text}>
          {deletedAt ? (
            <span className={styles.name} title={name}>
              {name}
            </span>
          ) : (
            <a
              className={styles.name}
              href={projectPath(id, token)}
              title={branch ? `${name}\n${branch}` : name}
            >
              {name}
            </a>
          )}
          <p>
            {event} <Time value={time} />
          </p>
          {role !== "owner" && (
            <p>
              Owned by <bdi>{project.ownerName}</bdi>
            </p>
          )}
          {branch && (
            <p>
              <GitBranch /> {branch}
            </p>
          )}
        </div>
        <CardMenu project={project} onChanged={onChanged} />
      </div>
    </li>
  );
}
