import { type Aspect, type Choices, type Conflict, type Design, SIDES, type Side } from "@tautline/document";
import { type ReactNode, useMemo, useState } from "react";
import { Button } from "../ui/button.tsx";
import { DesignView } from "../viewing/design-view.tsx";
import styles from "./merge.module.css";
import type { Preview } from "./preview.ts";

/** Each conflict has two canvases, so many conflicts come in pages. */
const PAGE = 8;

const QUESTIONS: Record<Aspect, string> = {
  units: "changed on both sides",
  order: "changed on both sides",
  shape: "keep one side’s shape",
  name: "renamed on both sides",
  style: "restyled on both sides",
  curves: "keep one side’s curve",
  surface: "keep one side’s surface",
  placement: "moved on both sides",
  points: "the same control points were moved",
  alpha: "alpha changed on both sides",
  beta: "beta changed on both sides",
  weights: "the same weights were changed",
  matrix: "the matrix changed on both sides",
};

interface ConflictListProps {
  preview: Preview;
  originName: string;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}

export function ConflictList({ preview, originName, choices, onChoose }: ConflictListProps): ReactNode {
  const { conflicts } = preview;
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(conflicts.length / PAGE);
  const page = Math.min(wanted, pages - 1);
  const chooseAll = (side: Side): void => onChoose(Object.fromEntries(conflicts.map(({ id }) => [id, side])));

  return (
    <section className={styles.section}>
      <div className={styles.row}>
        <h3 className={styles.heading}>
          {conflicts.length === 1 ? "1 conflict" : `${conflicts.length} conflicts`}
        </h3>
        <Button size="small" onClick={() => chooseAll("ours")}>
          All from origin
        </Button>
        <Button size="small" onClick={() => chooseAll("theirs")}>
          All from branch
        </Button>
      </div>
      {conflicts.slice(page * PAGE, (page + 1) * PAGE).map((conflict) => (
        <fieldset key={conflict.id} className={styles.conflict}>
          <legend>
            <bdi className={styles.name}>{conflict.name}</bdi>:{" "}
            <span className={styles.muted}>{QUESTIONS[conflict.aspect]}</span>
          </legend>
          {SIDES.map((side) => (
            <Option
              key={side}
              {...{ preview, conflict, side }}
              title={side === "ours" ? originName : "This branch"}
              chosen={choices[conflict.id] === side}
              onChoose={() => onChoose({ ...choices, [conflict.id]: side })}
            />
          ))}
        </fieldset>
      ))}
      {pages > 1 && (
        <div className={styles.row}>
          <p className={styles.muted}>
            Page {page + 1} of {pages}
          </p>
          <Button size="small" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous
          </Button>
          <Button size="small" disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
            Next
          </Button>
        </div>
      )}
    </section>
  );
}

interface OptionProps {
  preview: Preview;
  conflict: Conflict;
  side: Side;
  title: string;
  chosen: boolean;
  onChoose: () => void;
}

/** The shape alone, and even if it is hidden. Without an id, the whole design. */
function isolate(design: Design, shapeId: string): Design {
  if (shapeId === "") return design;
  const shapes = design.shapes
    .filter(({ id }) => id === shapeId)
    .map((shape) => ({ ...shape, hidden: false }));
  return { ...design, shapes };
}

function Option({ preview, conflict, side, title, chosen, onChoose }: OptionProps): ReactNode {
  const layers = useMemo(
    () => [
      { design: isolate(preview.base, conflict.shapeId), tint: "ink", dashed: true, faint: true } as const,
      { design: isolate(preview[side], conflict.shapeId) },
    ],
    [preview, conflict.shapeId, side],
  );
  return (
    <div className={styles.option}>
      <div className={styles.picture}>
        <DesignView layers={layers} label={`${conflict.name} in ${title}`} yieldsScrolling />
      </div>
      <label className={styles.choice}>
        <input type="radio" name={conflict.id} checked={chosen} onChange={onChoose} />
        <bdi className={styles.name}>{title}</bdi>
        <span className={styles.muted}>{conflict[side]}</span>
      </label>
    </div>
  );
}
