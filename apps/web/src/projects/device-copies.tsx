import { CloudOff, HardDrive } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { type CopyRecord, copyKey, hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import styles from "./device-copies.module.css";
import { projectPath } from "./enter-project.ts";

const OCCASIONS = ["storage", "pageshow"];

function advice(copy: CopyRecord): string {
  if (copy.heldBack) return "These edits can no longer be sent. Open it to download them.";
  if (hasUnsentWork(copy)) return "Open it to send your edits, or to download them if your access has ended.";
  return "Opens without the server, as you last saw it.";
}

/** Projects with edits that only this device has, those opened by a link included; or `all` that it keeps. */
export function DeviceCopies({ all }: { all: boolean }): ReactNode {
  const [copies, setCopies] = useState<CopyRecord[]>([]);

  useEffect(() => {
    const read = (): void => setCopies(listCopies().filter((copy) => all || hasUnsentWork(copy)));
    read();
    for (const event of OCCASIONS) addEventListener(event, read);
    return () => {
      for (const event of OCCASIONS) removeEventListener(event, read);
    };
  }, [all]);

  if (copies.length === 0) return null;
  const title = all ? "On this device" : "Unsent work on this device";
  return (
    <section className={styles.copies}>
      <h2>{title}</h2>
      <ul className={styles.list} aria-label={title}>
        {copies.map((copy) => (
          <li key={copyKey(copy)} className={styles.row}>
            <span className={styles.tile} data-warning={hasUnsentWork(copy) || undefined}>
              {hasUnsentWork(copy) ? <CloudOff /> : <HardDrive />}
            </span>
            <div className={styles.text}>
              <a className={styles.name} href={projectPath(copy.projectId, copy.token)}>
                {copy.name}
              </a>
              <span className={styles.time}>{advice(copy)}</span>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
