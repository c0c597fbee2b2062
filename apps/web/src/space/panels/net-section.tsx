import { LIMITS, type Point3 } from "@tautline/geometry";
import type { ReactNode } from "react";
import { CommandButton } from "../../editor/commands/command-button.tsx";
import { useEditor, useEditorValue } from "../../editor/editor-context.ts";
import { LengthField } from "../../editor/inspector/length-field.tsx";
import { Note, Row, Section } from "../../editor/inspector/section.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { chosenPoints, isEditable } from "../editing/choosing.ts";
import { placeChosen } from "../editing/moving.ts";
import { extentOf } from "../editing/net.ts";
import { NET_COMMANDS } from "../editing/net-commands.ts";
import { netSelection } from "../state.ts";
import styles from "./panels.module.css";

const AXES = ["X", "Y", "Z"] as const;

function GizmoButtons(): ReactNode {
  const { moveInSpace, rotateInSpace, scaleInSpace, rowAlongU, rowAlongV } = NET_COMMANDS;
  return (
    <div className={styles.tools}>
      {[moveInSpace, rotateInSpace, scaleInSpace].map((command) => (
        <CommandButton key={command.label} size="small" command={command} />
      ))}
      <span />
      {[rowAlongU, rowAlongV].map((command) => (
        <CommandButton key={command.label} size="small" command={command} />
      ))}
    </div>
  );
}

/** The control points that are chosen in 3D. */
export function NetSection(): ReactNode {
  const editor = useEditor();
  useEditorValue(netSelection.read);
  const shape = useEditorValue(() => editor.onlyShape);
  const readOnly = useEditorValue(() => !isEditable(editor, editor.onlyShape));
  if (!shape || shape.unreadable) return null;
  const chosen = chosenPoints(editor);
  if (!chosen) {
    return (
      <Section title="Control net">
        <Note>Click a control point to select it, or double-click for its row.</Note>
        <GizmoButtons />
      </Section>
    );
  }
  const { net, indices } = chosen;
  const { centre } = extentOf(indices.map((index) => net.points[index] as Point3));
  const [weight = 1, ...others] = indices.map((index) => net.weights?.[index] ?? 1);
  const [x, y, z] = ([0, 1, 2] as const).map((axis) => (
    <LengthField
      key={axis}
      label={AXES[axis]}
      value={centre[axis]}
      readOnly={readOnly}
      onCommit={(value) => placeChosen(editor, chosen, axis, value)}
    />
  ));
  return (
    <Section title="Control point" aside={editor.design.units}>
      <Row>
        {x}
        {y}
      </Row>
      <Row>
        {z}
        {net.weigh && (
          <NumberField
            label="Weight"
            value={weight}
            mixed={others.some((other) => other !== weight)}
            step={0.1}
            readOnly={readOnly}
            onCommit={(typed) => {
              if (typed < 1 / LIMITS.magnitude) throw new Error("Enter more than 0");
              editor.apply((draft) => net.weigh?.(draft, indices, typed));
            }}
          />
        )}
      </Row>
      {indices.length > 1 && <Note>The centre of {indices.length} points, which move together.</Note>}
      <GizmoButtons />
    </Section>
  );
}
