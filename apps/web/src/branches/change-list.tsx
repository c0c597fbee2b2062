import { compareDesigns, type Design, type Difference } from "@tautline/document";
import { type ReactNode, useMemo, useState } from "react";
import { Button } from "../ui/button.tsx";
import styles from "./merge.module.css";

/** Each difference is measured when it is listed, so a long list comes in parts. */
const PAGE = 30;

interface ChangeListProps {
  before: Design;
  after: Design;
  onShow: (shapeId: string) => void;
}

export function ChangeList({ before, after, onShow }: ChangeListProps): ReactNode {
  const [count, setCount] = useState(PAGE);
  const found = useMemo(() => {
    const differences: Difference[] = [];
    for (const difference of compareDesigns(before, after)) if (differences.push(difference) > count) break;
    return differences;
  }, [before, after, count]);

  return (
    <section className={styles.section}>
      <h3 className={styles.heading}>What will change</h3>
      {found.length === 0 && <p className={styles.muted}>Nothing. The design stays as it is.</p>}
      <ul aria-label="Changes">
        {found.slice(0, count).map(({ id, name, status, summary }) => (
          <li key={id}>
            <button type="button" className={styles.change} data-status={status} onClick={() => onShow(id)}>
              <bdi className={styles.name}>{name}</bdi>: <span className={styles.muted}>{summary}</span>
            </button>
          </li>
        ))}
      </ul>
      {found.length > count && <Button onClick={() => setCount(count + PAGE)}>Show more changes</Button>}
    </section>
  );
}
