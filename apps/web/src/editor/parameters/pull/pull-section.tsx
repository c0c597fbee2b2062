import type { FormEvent, ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { formatNumber } from "../../../ui/number-text.ts";
import { Switch } from "../../../ui/switch.tsx";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { LengthField } from "../../inspector/length-field.tsx";
import { Note, Row, Section } from "../../inspector/section.tsx";
import type { SelectedCurve } from "../../model/editor-model.ts";
import { editableCurve } from "../adjusting.ts";
import { whyNotPulled } from "../fixed.ts";
import styles from "../parameters.module.css";
import { outcomeOf, pullsLocally, pullToTarget, setTarget, targetPoint, typedTarget } from "./target.ts";

function TargetForm({ curve }: { curve: SelectedCurve }): ReactNode {
  const editor = useEditor();
  useEditorValue(() => typedTarget(editor));
  const gap = useEditorValue(() => outcomeOf(editor)?.gap);
  const disabled = useEditorValue(() => !editableCurve(editor, curve));
  const [x, y] = targetPoint(editor, curve);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!event.currentTarget.querySelector("[aria-invalid=true]")) pullToTarget(editor);
  }

  return (
    <form className={styles.target} onSubmit={submit}>
      <Row>
        <LengthField
          label="X"
          aria-label="Target X"
          value={x}
          disabled={disabled}
          onCommit={(to) => setTarget(editor, [to, y])}
        />
        <LengthField
          label="Y"
          aria-label="Target Y"
          value={y}
          disabled={disabled}
          onCommit={(to) => setTarget(editor, [x, to])}
        />
      </Row>
      <Button type="submit" size="small" disabled={disabled}>
        Pull to target
      </Button>
      {gap !== undefined && (
        <div role="status">
          <Note>
            {gap === 0
              ? "The curve passes through the target."
              : `Out of reach: the curve came within ${formatNumber(gap)} ${editor.design.units}.`}
          </Note>
        </div>
      )}
    </form>
  );
}

export function PullSection(): ReactNode {
  const editor = useEditor();
  const curve = useEditorValue(() => editor.activeCurve);
  const local = useEditorValue(pullsLocally.read);
  const reason = curve ? whyNotPulled(curve.curve.spec) : "Drag a curve, or click one and type a target.";
  return (
    <Section title="Pull">
      {curve && !reason ? <TargetForm curve={curve} /> : <Note>{reason}</Note>}
      {(!curve || (!reason && curve.curve.spec.kind === "ah-spline")) && (
        <Switch
          label="Local stretch only"
          checked={local}
          onChange={(on) => pullsLocally.write(editor, on)}
        />
      )}
    </Section>
  );
}
