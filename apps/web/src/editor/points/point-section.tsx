import type { Draft } from "@tautline/document";
import { LIMITS, type Point } from "@tautline/geometry";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { Slider } from "../../ui/slider.tsx";
import { Switch } from "../../ui/switch.tsx";
import { runCommand } from "../commands/command.ts";
import { CommandButton } from "../commands/command-button.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { LengthField } from "../inspector/length-field.tsx";
import { Note, Row, Section } from "../inspector/section.tsx";
import { OPERATION_COMMANDS } from "../operations/operation-commands.ts";
import { weightsOf } from "../operations/polygon.ts";
import { attempt, canEdit } from "../operations/rewrite.ts";
import {
  allCorners,
  groupPoints,
  innerPoints,
  type PointGroup,
  setWeights,
  shiftPoints,
  takesWeights,
} from "./point-edits.ts";

interface PointsProps {
  groups: readonly PointGroup[];
  disabled: boolean;
}

function Position({ groups, disabled }: PointsProps): ReactNode {
  const editor = useEditor();
  const points = groups.flatMap(({ target, indices }) =>
    indices.map((i) => target.curve.spec.points[i] as Point),
  );
  const axes = points.every(({ length }) => length === 3) ? ["X", "Y", "Z"] : ["X", "Y"];
  const fields = axes.map((label, axis) => {
    const from = points.reduce((sum, point) => sum + (point[axis] as number), 0) / points.length;
    return (
      <LengthField
        key={label}
        label={label}
        value={from}
        readOnly={disabled}
        onCommit={(to) => editor.apply((draft) => shiftPoints(draft, groups, { axis, from, to }))}
      />
    );
  });
  return (
    <>
      <Row>{fields.slice(0, 2)}</Row>
      {fields[2]}
      {points.length > 1 && <Note>The centre of {points.length} points, which move together.</Note>}
    </>
  );
}

/** The slider runs from a tenth to ten, evenly in ratio. */
function Weight({ groups, disabled }: PointsProps): ReactNode {
  const editor = useEditor();
  const weights = groups.flatMap(({ target, indices }) =>
    indices.map((i) => weightsOf(target.curve.spec)?.[i] ?? 1),
  );
  const mean = weights.reduce((sum, weight) => sum + weight) / weights.length;
  const [first = 1] = weights;
  const mixed = weights.some((weight) => weight !== first);
  const edit = (weight: number) => (draft: Draft) => setWeights(draft, groups, weight);
  return (
    <Slider
      label="Weight"
      value={Math.log10(mean)}
      min={-1}
      max={1}
      step={0.02}
      disabled={disabled}
      onChange={(power) => attempt(editor, () => editor.preview(edit(Number((10 ** power).toPrecision(3)))))}
      onCommit={() => editor.commit()}
    >
      <NumberField
        label="w"
        value={mixed ? mean : first}
        mixed={mixed}
        step={0.1}
        readOnly={disabled}
        onCommit={(weight) => {
          if (weight < 1 / LIMITS.magnitude) throw new Error("Enter more than 0");
          editor.apply(edit(weight));
        }}
      />
    </Slider>
  );
}

export function PointSection(): ReactNode {
  const editor = useEditor();
  const selected = useEditorValue((state) => state.selectedPoints);
  // Draws again when the points move, or can no longer be edited.
  useEditorValue(
    ({ selectedPoints, revision, readOnly }) => selectedPoints.length > 0 && `${revision} ${readOnly}`,
  );
  const groups = groupPoints(editor, selected);
  if (groups.length === 0) return null;
  const disabled = !groups.every(({ target }) => canEdit(editor, target));
  const inner = innerPoints(groups);
  return (
    <Section title="Control point" aside={editor.design.units}>
      <Position groups={groups} disabled={disabled} />
      {groups.every(({ target }) => takesWeights(target.curve.spec)) && (
        <Weight groups={groups} disabled={disabled} />
      )}
      <Row>
        <Switch
          label="Corner"
          checked={inner.length > 0 && allCorners(inner)}
          disabled={disabled || inner.length === 0}
          onChange={() => runCommand(OPERATION_COMMANDS.toggleCorner, editor)}
        />
        <CommandButton size="small" command={OPERATION_COMMANDS.deletePoints} />
      </Row>
    </Section>
  );
}
