import { ArrowUpDown } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { Button } from "../../../ui/button.tsx";
import { runCommand } from "../../commands/command.ts";
import { asCable, type Cable, lengthOf, withLength, withSag } from "../../curves/catenary.ts";
import { editableCurve } from "../../curves/editable.ts";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { LengthField } from "../../inspector/length-field.tsx";
import { Note, Row, Section } from "../../inspector/section.tsx";
import { useLastRecognised } from "../drawing-memory.ts";
import styles from "../drawing-section.module.css";
import type { Hanging } from "./hanging.ts";
import { flipSelected, hangCommand, rehang } from "./rehang.ts";

interface CableFieldsProps {
  cable: Cable;
  readOnly?: boolean;
  onChange: (cable: Cable) => void;
  onFlip: () => void;
}

function CableFields({ cable, readOnly, onChange, onFlip }: CableFieldsProps): ReactNode {
  const length = useMemo(() => lengthOf(cable), [cable]);
  return (
    <>
      <LengthField
        label="Length"
        value={length}
        readOnly={readOnly}
        onCommit={(value) => onChange(withLength(cable, value))}
      />
      <div className={styles.sag}>
        <Row>
          <LengthField
            label={cable.arch ? "Rise" : "Sag"}
            value={cable.sag}
            readOnly={readOnly}
            onCommit={(value) => onChange(withSag(cable, value))}
          />
          <Button size="small" disabled={readOnly || cable.sag === 0} onClick={onFlip}>
            <ArrowUpDown /> Flip
          </Button>
        </Row>
      </div>
    </>
  );
}

/** For the cable that is being hung. A digit starts its length, so the pointer need not leave the canvas. */
export function HangingFields({ hanging }: { hanging: Hanging }): ReactNode {
  const cable = useEditorValue(hanging.cable);
  const fields = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function startTyping(event: KeyboardEvent): void {
      if (!/^[\d.,]$/.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.closest("input, textarea, [role=dialog]")) return;
      // The key then types into the field, and no command sees it.
      event.stopPropagation();
      fields.current?.querySelector("input")?.focus();
    }
    window.addEventListener("keydown", startTyping, true);
    return () => window.removeEventListener("keydown", startTyping, true);
  }, []);

  return (
    <div ref={fields} className={styles.fields}>
      <CableFields cable={cable} onChange={hanging.keep} onFlip={hanging.flip} />
    </div>
  );
}

export function CableSection(): ReactNode {
  const editor = useEditor();
  const cable = useEditorValue(() => editor.activeCurve && asCable(editor.activeCurve.curve));
  const id = useEditorValue(() => editor.activeCurve?.curveId);
  const readOnly = useEditorValue(() => !editableCurve(editor));
  const units = useEditorValue(() => editor.design.units);
  const last = useLastRecognised(cable);
  if (!last) return null;
  return (
    <Section title={last.arch ? "Catenary arch" : "Catenary"} aside={units}>
      {cable ? (
        <CableFields
          key={id}
          cable={cable}
          readOnly={readOnly}
          onChange={(changed) => rehang(editor, changed)}
          onFlip={() => flipSelected(editor)}
        />
      ) : (
        <div className={styles.spoiled}>
          <Note>This is no longer an exact catenary.</Note>
          <Button size="small" disabled={readOnly} onClick={() => runCommand(hangCommand(last.arch), editor)}>
            Hang again at this length
          </Button>
        </div>
      )}
    </Section>
  );
}
