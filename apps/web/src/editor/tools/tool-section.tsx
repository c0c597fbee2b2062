import { LIMITS } from "@tautline/geometry";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { Slider } from "../../ui/slider.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note, Section } from "../inspector/section.tsx";
import { DRAWING_TOOL_COMMANDS } from "./drawing-commands.ts";
import { drawingOptions, setDrawingOptions } from "./drawing-options.ts";
import styles from "./drawing-section.module.css";
import { CircleSection } from "./figures/circle-section.tsx";
import { CableSection, HangingFields } from "./hang/cable-section.tsx";
import { hangingOf } from "./hang/hanging.ts";
import type { ToolId } from "./tools.ts";

interface CountProps {
  option: "degree" | "sides" | "turns";
  label: string;
  min: number;
  max: number;
}

function Count({ option, ...field }: CountProps): ReactNode {
  const editor = useEditor();
  const value = useEditorValue((state) => drawingOptions.read(state)[option]);
  function commit(typed: number): void {
    if (!Number.isInteger(typed)) throw new Error("Enter a whole number");
    setDrawingOptions(editor, { [option]: typed });
  }
  return <NumberField {...field} value={value} onCommit={commit} />;
}

function Smoothing(): ReactNode {
  const editor = useEditor();
  const value = useEditorValue((state) => drawingOptions.read(state).smoothing);
  const change = (smoothing: number): void => setDrawingOptions(editor, { smoothing });
  return (
    <>
      <Slider label="Smoothing" value={value} min={1} max={12} step={1} onChange={change} onCommit={change} />
      <Note>The curve keeps within {value} px of your stroke. Corners stay sharp.</Note>
    </>
  );
}

const OPTIONS: Partial<Record<ToolId, ReactNode>> = {
  "ah-spline": <Count option="degree" label="Degree" min={1} max={LIMITS.degree} />,
  freehand: <Smoothing />,
  polygon: <Count option="sides" label="Sides" min={3} max={360} />,
  cycloid: <Count option="turns" label="Turns" min={1} max={100} />,
};

function ToolInHand(): ReactNode {
  const editor = useEditor();
  const tool = useEditorValue((state) => state.tool);
  const toolState = useEditorValue((state) => state.toolState);
  const command = Object.values(DRAWING_TOOL_COMMANDS).find(({ active }) => active?.(editor));
  const hanging = hangingOf(toolState);
  // A finger has no Enter or Escape. A stroke needs neither, since lifting ends it.
  const awaitsEnd = toolState.finish !== undefined && tool !== "freehand";
  if (!command || !(OPTIONS[tool] || awaitsEnd)) return null;
  return (
    <Section key={tool} title={`${command.label} tool`}>
      {OPTIONS[tool]}
      {hanging && <HangingFields hanging={hanging} />}
      {awaitsEnd && (
        <div className={styles.actions}>
          <Button size="small" onClick={toolState.cancel}>
            Cancel
          </Button>
          <Button size="small" variant="primary" onClick={toolState.finish}>
            Done
          </Button>
        </div>
      )}
    </Section>
  );
}

/** The options of the drawing tool in hand, and the dimensions of a selected catenary or circle. */
export function ToolSection(): ReactNode {
  return (
    <>
      <ToolInHand />
      <CableSection />
      <CircleSection />
    </>
  );
}
