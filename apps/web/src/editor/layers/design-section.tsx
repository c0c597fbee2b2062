import { type Units, unitFactor } from "@tautline/document";
import { type ReactNode, useState } from "react";
import { UNIT_OPTIONS } from "../../files/wording.ts";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/select.tsx";
import { Switch } from "../../ui/switch.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note, Row, Section } from "../inspector/section.tsx";
import type { Toggle } from "../model/preferences.ts";
import { changeUnits } from "./layer-edits.ts";

function UnitsChoice(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const units = useEditorValue(() => editor.design.units);
  const [chosen, setChosen] = useState<Units>();
  const wanted = readOnly ? units : (chosen ?? units);

  function change(to: Units, keepSize: boolean): void {
    setChosen(undefined);
    changeUnits(editor, to, keepSize);
  }

  return (
    <>
      <Select
        label="Units"
        value={wanted}
        options={UNIT_OPTIONS}
        disabled={readOnly}
        onChange={(to) => (editor.design.ids.length > 0 ? setChosen(to) : change(to, false))}
      />
      {wanted !== units && (
        <>
          <Note>
            Convert keeps the size: 100 {units} becomes{" "}
            {Number((100 * unitFactor(units, wanted)).toPrecision(4))} {wanted}. Relabel keeps the numbers.
          </Note>
          <Row>
            <Button size="small" variant="primary" onClick={() => change(wanted, true)}>
              Convert
            </Button>
            <Button size="small" onClick={() => change(wanted, false)}>
              Relabel
            </Button>
            <Button size="small" variant="ghost" onClick={() => setChosen(undefined)}>
              Cancel
            </Button>
          </Row>
        </>
      )}
    </>
  );
}

function Preference({ name, label }: { name: Toggle; label: string }): ReactNode {
  const editor = useEditor();
  const checked = useEditorValue((state) => state.preferences[name]);
  return <Switch label={label} checked={checked} onChange={(value) => editor.prefer({ [name]: value })} />;
}

export function DesignSection(): ReactNode {
  const nothingSelected = useEditorValue((state) => state.selection.length === 0);
  const readOnly = useEditorValue((state) => state.readOnly);
  if (!nothingSelected) return null;
  return (
    <Section title="Design">
      <UnitsChoice />
      <div>
        <Preference name="grid" label="Grid" />
        <Preference name="rulers" label="Rulers" />
        {!readOnly && <Preference name="snapToGrid" label="Snap to grid" />}
        {!readOnly && <Preference name="snapToPoints" label="Snap to points" />}
      </div>
    </Section>
  );
}
