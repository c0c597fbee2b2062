import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { useEditor } from "../editor-context.ts";
import { LengthField } from "../inspector/length-field.tsx";
import { Section } from "../inspector/section.tsx";
import { MOST_REPEATS, type Repeat } from "../tools/select/repeating.ts";
import styles from "./selection.module.css";

/** The section may lie below the fold when a menu starts the repeat. */
function reveal(element: HTMLElement | null): void {
  element?.closest("section")?.scrollIntoView({ block: "nearest" });
}

export function RepeatSection({ repeat }: { repeat: Repeat }): ReactNode {
  const { units } = useEditor().design;
  const { count, angle, centre, change, owner } = repeat;
  return (
    <Section title="Repeat around a centre" aside={units}>
      <div className={styles.grid} ref={reveal}>
        <NumberField
          label="Count"
          value={count}
          min={2}
          max={MOST_REPEATS}
          onCommit={(count) => change({ count })}
        />
        <NumberField
          label="Angle °"
          value={angle}
          min={-360}
          max={360}
          step={15}
          onCommit={(angle) => change({ angle })}
        />
        <LengthField
          label="X"
          aria-label="Centre X"
          value={centre[0]}
          onCommit={(x) => change({ centre: [x, centre[1]] })}
        />
        <LengthField
          label="Y"
          aria-label="Centre Y"
          value={centre[1]}
          onCommit={(y) => change({ centre: [centre[0], y] })}
        />
        <Button size="small" onClick={owner.cancel}>
          Cancel
        </Button>
        <Button size="small" variant="primary" onClick={owner.finish}>
          Repeat
        </Button>
      </div>
    </Section>
  );
}
