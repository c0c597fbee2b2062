import type { ReactNode } from "react";
import { CommandButton } from "../commands/command-button.tsx";
import { KINDS } from "../curves/kinds.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note, Section } from "../inspector/section.tsx";
import { whyFixed } from "./fixed.ts";
import { intervalsOf } from "./intervals.ts";
import { MatrixControl } from "./matrix/matrix-control.tsx";
import { PARAMETER_COMMANDS } from "./parameter-commands.ts";
import styles from "./parameters.module.css";
import { PullSection } from "./pull/pull-section.tsx";
import { IntervalStrip } from "./tension/interval-strip.tsx";
import { tensionOf } from "./tension/tension.ts";
import { TensionControl } from "./tension/tension-control.tsx";

function ShapeParameters(): ReactNode {
  const editor = useEditor();
  const curve = useEditorValue(() => editor.activeCurve);
  const count = useEditorValue(() => tensionOf(editor)?.targets.length ?? 0);
  const readOnly = useEditorValue((state) => state.readOnly);
  const spec = curve?.curve.spec;
  if (!spec && count === 0) return null;
  const reason = spec && whyFixed(spec);
  const adjustable = count > 0 || !reason;
  const actions = (
    <span className={styles.actions}>
      {count > 1 && <span>{count} curves</span>}
      <CommandButton command={PARAMETER_COMMANDS.ghosts} size="small" />
      {!readOnly && <CommandButton command={PARAMETER_COMMANDS.resetParameters} size="small" />}
    </span>
  );
  return (
    <Section
      title={spec ? KINDS[spec.kind].label : "Shape parameters"}
      aside={adjustable ? actions : undefined}
    >
      {!adjustable && <Note>{reason}</Note>}
      <TensionControl />
      {spec?.kind === "ah-spline" && !reason && intervalsOf(spec).length > 1 && (
        <IntervalStrip key={curve?.id} spec={spec} />
      )}
      <MatrixControl />
    </Section>
  );
}

export function ParametersSection(): ReactNode {
  const pulls = useEditorValue(({ tool }) => tool === "pull");
  return (
    <>
      {pulls && <PullSection />}
      <ShapeParameters />
    </>
  );
}
