import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";
import styles from "./inspector.module.css";

interface SectionProps {
  title: string;
  /** Stands at the heading's right: a count, a unit or a small button. */
  aside?: ReactNode;
  children: ReactNode;
}

/** The titles of the folded sections. */
const useFolded = create<Record<string, boolean>>()(persist(() => ({}), { name: "tautline:folded" }));

export function Section({ title, aside, children }: SectionProps): ReactNode {
  const folded = useFolded((all) => all[title] === true);
  return (
    <section className={styles.section} aria-label={title}>
      <div className={styles.heading}>
        <div className={styles.title}>
          <h2>{title}</h2>
          <button
            type="button"
            className={styles.fold}
            aria-label={`${title} section`}
            aria-expanded={!folded}
            onClick={() => useFolded.setState({ [title]: !folded })}
          >
            <ChevronDown />
          </button>
        </div>
        {aside !== undefined && <span>{aside}</span>}
      </div>
      {!folded && children}
    </section>
  );
}

/** Controls side by side; fields share the width. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.row}>{children}</div>;
}

export function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.note}>{children}</p>;
}
