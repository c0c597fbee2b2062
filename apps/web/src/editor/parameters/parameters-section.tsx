import { type CurveRef, type Draft, setAlpha, setMatrix } from "@tautline/document";
import {
  type CurveSpec,
  matrixParameters,
  type QuasiBezierSpec,
  setMatrixParameter,
} from "@tautline/geometry";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { Slider } from "../../ui/slider.tsx";
import { KINDS } from "../curves/kinds.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import styles from "../inspector/inspector.module.css";
import { Note, Section } from "../inspector/section.tsx";
import { tensionScale } from "./tension.ts";

function Tension({ curve, spec }: { curve: CurveRef; spec: Exclude<CurveSpec, QuasiBezierSpec> }): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const scale = tensionScale(spec);
  const alphas = [spec.alpha ?? 0].flat();
  const alpha = alphas.reduce((sum, value) => sum + value) / alphas.length;
  const edit =
    (value: number) =>
    (draft: Draft): void =>
      setAlpha(draft, curve, value);
  return (
    <div>
      <Slider
        label="Tension"
        value={scale.toTension(alpha)}
        min={scale.min}
        max={1}
        step={0.01}
        disabled={readOnly}
        onChange={(tension) => editor.preview(edit(scale.toAlpha(tension)))}
        onCommit={() => editor.commit()}
      >
        <NumberField
          label="Alpha"
          value={alpha}
          readOnly={readOnly}
          onCommit={(value) => editor.apply(edit(value))}
        />
      </Slider>
      <p className={styles.ends}>
        <span>{scale.min < 0 ? "Slack" : "Plain"}</span>
        <span>Taut</span>
      </p>
    </div>
  );
}

function ShapeMatrix({ curve, spec: { matrix } }: { curve: CurveRef; spec: QuasiBezierSpec }): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  return matrixParameters(matrix).map(({ row, column, ...range }, index) => (
    <Slider
      {...range}
      key={`${row} ${column}`}
      label={`Row ${row}, point ${column}`}
      step={0.01}
      disabled={readOnly}
      onChange={(value) =>
        editor.preview((draft) => setMatrix(draft, curve, setMatrixParameter(matrix, index, value)))
      }
      onCommit={() => editor.commit()}
    />
  ));
}

export function ParametersSection(): ReactNode {
  const editor = useEditor();
  const curve = useEditorValue(() => editor.activeCurve);
  if (!curve) return null;
  const { spec } = curve.curve;
  return (
    <Section title={KINDS[spec.kind].label} aside={`${spec.points.length} points`}>
      <Note>{KINDS[spec.kind].summary}</Note>
      {spec.kind === "quasi-bezier" ? (
        <ShapeMatrix curve={curve} spec={spec} />
      ) : (
        <Tension curve={curve} spec={spec} />
      )}
    </Section>
  );
}
