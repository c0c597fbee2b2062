import { updateCurve } from "@tautline/document";
import type { ReactNode } from "react";
import { asCircle, withRadius } from "../../curves/circle.ts";
import { editableCurve } from "../../curves/editable.ts";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { LengthField } from "../../inspector/length-field.tsx";
import { Note, Section } from "../../inspector/section.tsx";
import { useLastRecognised } from "../drawing-memory.ts";
import styles from "../drawing-section.module.css";

export function CircleSection(): ReactNode {
  const editor = useEditor();
  const selected = useEditorValue(() => editor.activeCurve);
  const readOnly = useEditorValue(() => !editableCurve(editor));
  const units = useEditorValue(() => editor.design.units);
  const circle = selected && asCircle(selected.curve);
  const last = useLastRecognised(circle);
  if (!last) return null;
  return (
    <Section title={last.whole ? "Circle" : "Circular arc"} aside={units}>
      {circle ? (
        <LengthField
          key={selected.curveId}
          label="Radius"
          value={circle.radius}
          readOnly={readOnly}
          onCommit={(radius) =>
            editor.apply((draft) => updateCurve(draft, selected, (spec) => withRadius(spec, circle, radius)))
          }
        />
      ) : (
        <div className={styles.spoiled}>
          <Note>This is no longer exactly circular.</Note>
        </div>
      )}
    </Section>
  );
}
