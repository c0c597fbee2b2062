import type { Note } from "@tautline/formats";
import { CircleSlash, Info, type LucideIcon, Replace } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./files.module.css";

const ICONS: Readonly<Record<Note["kind"], LucideIcon>> = {
  skipped: CircleSlash,
  assumed: Info,
  changed: Replace,
};

export function NoteList({ notes = [] }: { notes?: readonly Note[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className={styles.notes} aria-label="Notes">
      {notes.map(({ kind, message }) => {
        const Icon = ICONS[kind];
        return (
          <li key={message} data-kind={kind}>
            <Icon /> {message}
          </li>
        );
      })}
    </ul>
  );
}
