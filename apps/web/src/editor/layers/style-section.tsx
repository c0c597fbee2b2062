import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { ColorField } from "../../ui/color-field.tsx";
import { Select } from "../../ui/select.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { LengthField } from "../inspector/length-field.tsx";
import { Row, Section } from "../inspector/section.tsx";
import { previewStyle, restyle } from "./layer-edits.ts";
import { MIXED, type Shared, summaryOf } from "./selection-summary.ts";

const MIXED_OPTION = { value: "mixed", label: "Mixed" } as const;

const WIDTHS = [
  { value: "auto", label: "Auto" },
  { value: "hairline", label: "Hairline" },
  { value: "exact", label: "Exact" },
] as const;

const FILL_RULES = [
  { value: "nonzero", label: "Non-zero" },
  { value: "evenodd", label: "Even-odd" },
] as const;

interface FieldProps<Value> {
  value: Shared<Value>;
  disabled: boolean;
}

function Paint({
  field,
  value,
  disabled,
}: FieldProps<string | undefined> & { field: "stroke" | "fill" }): ReactNode {
  const editor = useEditor();
  return (
    <ColorField
      label={field === "stroke" ? "Stroke" : "Fill"}
      value={value === MIXED ? undefined : value}
      mixed={value === MIXED}
      canBeAuto={field === "stroke"}
      disabled={disabled}
      onPreview={(color) => previewStyle(editor, () => ({ [field]: color }))}
      onCancel={() => editor.rest()}
      onCommit={(color) => restyle(editor, () => ({ [field]: color }))}
    />
  );
}

function Width({ value, disabled }: FieldProps<number | undefined>): ReactNode {
  const editor = useEditor();
  const units = useEditorValue(() => editor.design.units);
  const mixed = value === MIXED;
  const choice = mixed ? "mixed" : value === undefined ? "auto" : value === 0 ? "hairline" : "exact";

  function choose(to: typeof choice): void {
    // An exact width starts as what the automatic one looks like now.
    const exact = Number((2 / editor.state.camera.zoom).toPrecision(1));
    restyle(editor, ({ strokeWidth }) => ({
      strokeWidth: { auto: undefined, hairline: 0, exact: strokeWidth || exact, mixed: strokeWidth }[to],
    }));
  }

  return (
    <Row>
      <Select
        label="Width"
        value={choice}
        options={mixed ? [MIXED_OPTION, ...WIDTHS] : WIDTHS}
        disabled={disabled}
        onChange={choose}
      />
      {(mixed || choice === "exact") && (
        <LengthField
          label={units}
          aria-label="Stroke width"
          value={typeof value === "number" ? value : 0}
          mixed={mixed}
          min={0}
          max={1e9}
          disabled={disabled}
          onCommit={(strokeWidth) => restyle(editor, () => ({ strokeWidth }))}
        />
      )}
    </Row>
  );
}

export function StyleSection(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const { readable, editable, stroke, strokeWidth, fill, fillRule } = useEditorValue(
    useShallow(() => summaryOf(editor)),
  );
  if (!readable) return null;
  const disabled = readOnly || !editable;
  return (
    <Section title="Style">
      <Paint field="stroke" value={stroke} disabled={disabled} />
      {stroke !== "none" && <Width value={strokeWidth} disabled={disabled} />}
      <Paint field="fill" value={fill} disabled={disabled} />
      {fill !== "none" && (
        <Select
          label="Fill rule"
          value={fillRule === MIXED ? "mixed" : fillRule}
          options={fillRule === MIXED ? [MIXED_OPTION, ...FILL_RULES] : FILL_RULES}
          disabled={disabled}
          onChange={(rule) => rule !== "mixed" && restyle(editor, () => ({ fillRule: rule }))}
        />
      )}
    </Section>
  );
}
