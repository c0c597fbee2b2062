import type { AhSplineSpec } from "@tautline/geometry";
import { ChevronLeft, ChevronRight, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Row } from "../inspector/section.tsx";
import type { SelectedCurve } from "../model/editor-model.ts";
import { insertKnotAt } from "./insert-knot.ts";
import { chosenKnot, setKnot, setMultiplicity } from "./knot-edits.ts";
import { KnotStrip } from "./knot-strip.tsx";
import styles from "./operations.module.css";
import { attempt } from "./rewrite.ts";
import { distinctKnots, type Knot } from "./spline/knots.ts";

interface KnotEditorProps {
  target: SelectedCurve;
  spec: AhSplineSpec;
  disabled: boolean;
}

/** The strip, and the fields of a knot once one is chosen. */
export function KnotEditor({ target, spec, disabled }: KnotEditorProps): ReactNode {
  const editor = useEditor();
  const chosen = useEditorValue(chosenKnot.read);
  const knots = distinctKnots(spec);
  const count = knots.length - 2;
  const index = chosen?.shapeId === target.shapeId ? Math.min(chosen.index, count) : 0;
  const [knot, next] = knots.slice(index, index + 2) as [Knot, Knot];
  const ref = { target, index };
  const choose = (other: number): void => chosenKnot.write(editor, { shapeId: target.shapeId, index: other });

  function insert(): void {
    insertKnotAt(editor, target, (knot.value + next.value) / 2);
    choose(index + 1);
  }

  return (
    <>
      <KnotStrip target={target} knots={knots} chosen={index} disabled={disabled} />
      {index > 0 && (
        <>
          <div className={styles.stepper}>
            <span>
              Knot {index} of {count}
            </span>
            <IconButton
              size="small"
              label="Previous knot"
              onClick={() => choose(index > 1 ? index - 1 : count)}
            >
              <ChevronLeft />
            </IconButton>
            <IconButton size="small" label="Next knot" onClick={() => choose((index % count) + 1)}>
              <ChevronRight />
            </IconButton>
            <IconButton
              size="small"
              label="Insert a knot after this one"
              disabled={disabled}
              onClick={() => attempt(editor, insert)}
            >
              <Plus />
            </IconButton>
            <IconButton
              size="small"
              label="Remove knot"
              disabled={disabled}
              onClick={() => attempt(editor, () => setMultiplicity(editor, ref, 0))}
            >
              <Minus />
            </IconButton>
          </div>
          <Row>
            <NumberField
              label="Value"
              value={knot.value}
              step={0.1}
              readOnly={disabled}
              onCommit={(value) => setKnot(editor, ref, value)}
            />
            <NumberField
              label="Multiplicity"
              value={knot.multiplicity}
              readOnly={disabled}
              onCommit={(wanted) => setMultiplicity(editor, ref, wanted)}
            />
          </Row>
        </>
      )}
    </>
  );
}
