import { CloudOff } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { type CopyRecord, copyKey, hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { projectPath } from "./enter-project.ts";
import rowStyles from "./project-row.module.css";
import styles from "./projects-page.module.css";

const OCCASIONS = ["storage", "pageshow"];

/** Projects with edits that only this device has, those opened by a link included. */
export function UnsentWork(): ReactNode {
  const [copies, setCopies] = useState<CopyRecord[]>([]);

  useEffect(() => {
    const read = (): void => setCopies(listCopies().filter(hasUnsentWork));
    read();
    for (const event of OCCASIONS) addEventListener(event, read);
    return () => {
      for (const event of OCCASIONS) removeEventListener(event, read);
    };
  }, []);

  if (copies.length === 0) return null;
  return (
    <section className={styles.unsent}>
      <h2>Unsent work on this device</h2>
      <ul className={styles.list} aria-label="Unsent work">
        {copies.map((copy) => (
          <li key={copyKey(copy)} className={rowStyles.row}>
            <span className={rowStyles.tile} data-warning>
              <CloudOff />
            </span>
            <div className={rowStyles.text}>
              <a
                className={rowStyles.name}
                href={copy.token ? `/s/${copy.token}` : projectPath(copy.projectId)}
              >
                {copy.name}
              </a>
              <span className={rowStyles.time}>
                {copy.heldBack
                  ? "These edits can no longer be sent. Open it to download them."
                  : "Open it to send your edits, or to download them if your access has ended."}
              </span>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
