import type { Units } from "@tautline/document";
import type { ReactNode } from "react";
import { NumberField, type NumberFieldProps } from "../../ui/number-field.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { parseLength } from "./length-text.ts";

const STEPS: Readonly<Record<Units, number>> = { mm: 1, cm: 0.1, m: 0.01, in: 0.1, ft: 0.1, px: 1, pt: 1 };

/** A length or a coordinate in the design's units. One typed in other units is converted. */
export function LengthField(props: Omit<NumberFieldProps, "parse">): ReactNode {
  const editor = useEditor();
  const units = useEditorValue(() => editor.design.units);
  return <NumberField step={STEPS[units]} {...props} parse={(text) => parseLength(text, units)} />;
}
