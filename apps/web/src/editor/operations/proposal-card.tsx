import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useEditor } from "../editor-context.ts";
import { LengthField } from "../inspector/length-field.tsx";
import styles from "./operations.module.css";
import type { Proposal } from "./proposal.ts";
import { attempt } from "./rewrite.ts";

/** Takes the focus, after a closing menu has handed it back, so that Enter applies the change. */
function reveal(card: HTMLElement): () => void {
  card.scrollIntoView({ block: "nearest" });
  const timer = setTimeout(() => card.querySelector<HTMLElement>("[data-variant=primary]")?.focus(), 50);
  return () => clearTimeout(timer);
}

export function ProposalCard({ proposal }: { proposal: Proposal }): ReactNode {
  const editor = useEditor();
  const { title, summary, tolerance, confirm } = proposal;
  return (
    <section ref={reveal} className={styles.proposal} aria-label={title}>
      <h3>{title}</h3>
      <p role="status">{summary}</p>
      {tolerance && (
        <LengthField
          label="Tolerance"
          value={tolerance.value}
          onCommit={(value) => {
            if (value <= 0) throw new Error("Enter more than 0");
            tolerance.retry(value);
          }}
        />
      )}
      <div className={styles.actions}>
        <Button size="small" onClick={() => editor.rest()}>
          Cancel
        </Button>
        <Button size="small" variant="primary" onClick={() => attempt(editor, confirm)}>
          Apply
        </Button>
      </div>
    </section>
  );
}
