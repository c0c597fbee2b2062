import { updateCurve } from "@tautline/document";
import type { ReactNode } from "react";
import { asCircle, withRadius } from "../../curves/circle.ts";
import { editableCurve } from "../../curves/editable.ts";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { LengthField } from "../../inspector/length-field.tsx";
import { Section } from "../../inspector/section.tsx";

export function CircleSection(): ReactNode {
  const editor = useEditor();
  const selected = useEditorValue(() => editor.activeCurve);
  const readOnly = useEditorValue(() => !editableCurve(editor));
  const units = useEditorValue(() => editor.design.units);
  const circle = selected && asCircle(selected.curve);
  if (!circle) return null;
  return (
    <Section title={circle.whole ? "Circle" : "Circular arc"} aside={units}>
      <LengthField
        key={selected.curveId}
        label="Radius"
        value={circle.radius}
        readOnly={readOnly}
        onCommit={(radius) =>
          editor.apply((draft) => updateCurve(draft, selected, (spec) => withRadius(spec, circle, radius)))
        }
      />
    </Section>
  );
}
