import type { Curve } from "@tautline/geometry";
import { ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { Slider } from "../../ui/slider.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note } from "../inspector/section.tsx";
import { cutsOf } from "./construction.ts";
import { parameterAt } from "./knots.ts";
import styles from "./mathematics.module.css";
import { type Cutting, cutting } from "./mathematics-state.ts";
import { flatOf } from "./stretches.ts";

export function CuttingControls({ curve }: { curve: Curve }): ReactNode {
  const editor = useEditor();
  const now = useEditorValue(cutting.read);
  const change = (part: Partial<Cutting>): void => cutting.write(editor, { ...now, ...part });
  const scrub = (share: number): void => change({ share });
  const [start, end] = curve.domain;
  const { refusal } = cutsOf(flatOf(curve), now);
  return (
    <>
      <Choice
        label="Corner cutting finds"
        value={now.finds}
        options={{ point: "Point at u", elevation: "Elevation" }}
        onChange={(finds) => change({ finds })}
      />
      {curve.spec.kind === "hyperbolic-bezier" && (
        <Choice
          label="Form of corner cutting"
          value={now.form}
          options={{ "two-cut": "Two cuts", triangle: "Triangles" }}
          onChange={(form) => change({ form })}
        />
      )}
      {now.finds === "point" && (
        <Slider
          label="Parameter u"
          value={now.share}
          min={0}
          max={1}
          step={0.002}
          onChange={scrub}
          onCommit={scrub}
        >
          <NumberField
            label="Parameter u"
            hideLabel
            value={parameterAt(curve, now.share)}
            min={start}
            max={end}
            onCommit={(u) => scrub((u - start) / (end - start))}
          />
        </Slider>
      )}
      {refusal && <Note>{refusal}</Note>}
    </>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: Record<Value, string>;
  onChange: (value: Value) => void;
}

function Choice<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className={styles.choice}
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <ToggleGroup.Item key={option} value={option}>
          {text}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
