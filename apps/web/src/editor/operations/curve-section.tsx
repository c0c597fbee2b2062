import { type CurveKind, LIMITS, open } from "@tautline/geometry";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { Select } from "../../ui/select.tsx";
import { Switch } from "../../ui/switch.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { KINDS } from "../curves/kinds.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Row, Section } from "../inspector/section.tsx";
import type { SelectedCurve } from "../model/editor-model.ts";
import { withDegree } from "./change-kind.ts";
import { closeCurves } from "./connect.ts";
import { KnotEditor } from "./knot-editor.tsx";
import { OPERATION_COMMANDS, proposeKind } from "./operation-commands.ts";
import styles from "./operations.module.css";
import { degreeOf, isClosed } from "./polygon.ts";
import { proposalOf, propose } from "./proposal.ts";
import { ProposalCard } from "./proposal-card.tsx";
import { applyRewrites, attempt, canEdit } from "./rewrite.ts";

const BUTTONS = [
  "reverseCurve",
  "elevateCurve",
  "refineCurve",
  "uniformKnots",
  "simplifyCurve",
  "convertToNurbs",
  "closeSmoothly",
  "joinCurves",
  "splitAtIntersections",
  "breakIntoPieces",
  "combineShapes",
  "breakApart",
] as const;

const KIND_OPTIONS = Object.entries(KINDS).map(([value, { label }]) => ({
  value: value as CurveKind,
  label,
}));

function CurveFields({ target }: { target: SelectedCurve }): ReactNode {
  const editor = useEditor();
  const disabled = useEditorValue(() => !canEdit(editor, target));
  const { spec } = target.curve;

  function setDegree(degree: number): void {
    if (spec.kind !== "ah-spline") return;
    if (!Number.isInteger(degree)) throw new Error("Enter a whole number");
    const rewrites = [{ target, spec: withDegree(spec, degree) }];
    propose(editor, { title: `Change to degree ${degree}`, rewrites });
  }

  function setClosed(closed: boolean): void {
    if (closed) closeCurves(editor, [target]);
    else applyRewrites(editor, [{ target, spec: open(target.curve).spec }]);
  }

  return (
    <>
      <Select
        label="Kind"
        value={spec.kind}
        options={KIND_OPTIONS}
        disabled={disabled}
        onChange={(kind) => attempt(editor, () => proposeKind(editor, [target], kind))}
      />
      <Row>
        {spec.kind !== "quasi-bezier" && (
          <NumberField
            label="Degree"
            value={degreeOf(spec)}
            min={1}
            max={LIMITS.degree}
            readOnly={disabled || spec.kind !== "ah-spline"}
            onCommit={setDegree}
          />
        )}
        <Switch
          label="Closed"
          checked={isClosed(spec)}
          disabled={disabled}
          onChange={(closed) => attempt(editor, () => setClosed(closed))}
        />
      </Row>
      {spec.kind === "ah-spline" && <KnotEditor target={target} spec={spec} disabled={disabled} />}
    </>
  );
}

export function CurveSection(): ReactNode {
  const editor = useEditor();
  const target = useEditorValue(() => editor.activeCurve);
  const shape = useEditorValue(() => editor.onlyShape);
  const several = useEditorValue(
    ({ selection }) => selection.length > 1 && selection.some((id) => !editor.design.shape(id)?.surface),
  );
  const readOnly = useEditorValue((state) => state.readOnly);
  const proposal = useEditorValue(proposalOf);
  const card = proposal && <ProposalCard proposal={proposal} />;
  if (!target && (!several || readOnly)) return card;
  const curves = shape?.curves ?? [];
  const place =
    curves.length > 1 && `${curves.findIndex(({ id }) => id === target?.id) + 1} of ${curves.length}`;
  const counts = target && [place, `${target.pointIds.length} points`].filter(Boolean).join(" · ");
  return (
    <>
      <Section title={several ? "Curves" : "Curve"} aside={counts}>
        {target && <CurveFields target={target} />}
        {!readOnly && (
          <div className={styles.buttons}>
            {BUTTONS.map((name) => (
              <CommandButton key={name} size="small" command={OPERATION_COMMANDS[name]} />
            ))}
          </div>
        )}
      </Section>
      {card}
    </>
  );
}
