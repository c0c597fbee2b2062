import type { Direction } from "@tautline/geometry";
import { type ReactNode, useState } from "react";
import { runCommand } from "../../editor/commands/command.ts";
import { useEditor } from "../../editor/editor-context.ts";
import { Note, Row, Section } from "../../editor/inspector/section.tsx";
import { attempt } from "../../editor/parameters/adjusting.ts";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { Select } from "../../ui/select.tsx";
import type { SelectedSurface } from "../editing/choosing.ts";
import { DIRECTIONS } from "../editing/directions.ts";
import { elevateAlong, extractAt, insertKnotAt, roomiest, splitAt } from "../editing/surface-edits.ts";
import { SURFACE_COMMANDS } from "../surface-commands.ts";
import styles from "./panels.module.css";

/** The exact operations, at a parameter of either direction. */
export function DirectionEdits({ target }: { target: SelectedSurface }): ReactNode {
  const editor = useEditor();
  const [direction, setDirection] = useState<Direction>("u");
  const [typed, setTyped] = useState<number>();
  const { surface } = target;
  const [min, max] = surface.domain[direction];
  const at = typed ?? roomiest(surface, direction);
  const tensor = surface.spec.kind === "tensor";
  const actions = {
    ...(tensor && {
      "Insert knot": () => insertKnotAt(editor, target, direction, at),
      Elevate: () => elevateAlong(editor, target, direction),
      Split: () => splitAt(editor, target, direction, at),
    }),
    "Extract iso-curve": () => extractAt(editor, target, direction, at),
    ...(!tensor && { "Make tensor": () => runCommand(SURFACE_COMMANDS.makeTensor, editor) }),
  };
  return (
    <Section title="Knots and degree">
      <Row>
        <Select
          label="Direction"
          value={direction}
          options={DIRECTIONS.map((value) => ({ value, label: value }))}
          onChange={(next) => {
            setDirection(next);
            setTyped(undefined);
          }}
        />
        <NumberField label={`At ${direction}`} value={at} {...{ min, max }} step={0.1} onCommit={setTyped} />
      </Row>
      <div className={styles.buttons}>
        {Object.entries(actions).map(([label, action]) => (
          <Button key={label} size="small" onClick={() => attempt(editor, action)}>
            {label}
          </Button>
        ))}
      </div>
      {!tensor && <Note>To insert a whole row, elevate or split, make it a tensor surface first.</Note>}
    </Section>
  );
}
