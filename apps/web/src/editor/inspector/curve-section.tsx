import { type CurveRef, type CurveView, type Draft, setAlpha, setMatrix } from "@tautline/document";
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
import { tensionScale } from "../curves/tension.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import styles from "./inspector.module.css";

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

export function CurveSection({ shapeId, view }: { shapeId: string; view: CurveView }): ReactNode {
  const { spec } = view.curve;
  const curve = { shapeId, curveId: view.id };
  return (
    <section className={styles.section}>
      <div>
        <h2 className={styles.heading}>
          {KINDS[spec.kind].label} <span>{spec.points.length} points</span>
        </h2>
        <p className={styles.note}>{KINDS[spec.kind].summary}</p>
      </div>
      {spec.kind === "quasi-bezier" ? (
        <ShapeMatrix curve={curve} spec={spec} />
      ) : (
        <Tension curve={curve} spec={spec} />
      )}
    </section>
  );
}
