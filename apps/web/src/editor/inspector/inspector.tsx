import type { ReactNode } from "react";
import { Panel } from "../../ui/panel.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { DesignSection } from "../layers/design-section.tsx";
import { LayersPanel } from "../layers/layers-panel.tsx";
import { StyleSection } from "../layers/style-section.tsx";
import { MathematicsSection } from "../mathematics/mathematics-section.tsx";
import { CurveSection } from "../operations/curve-section.tsx";
import { ParametersSection } from "../parameters/parameters-section.tsx";
import { PointSection } from "../points/point-section.tsx";
import { TransformSection } from "../selection/transform-section.tsx";
import { ToolSection } from "../tools/tool-section.tsx";
import styles from "./inspector.module.css";
import { NameSection } from "./name-section.tsx";

/** Each section shows itself when it has something to say about the selection. */
export function Inspector(): ReactNode {
  const editor = useEditor();
  const hasShapes = useEditorValue(() => editor.design.ids.length > 0);
  if (!hasShapes) return null;
  return (
    <Panel className={styles.inspector} role="complementary" aria-label="Inspector">
      <LayersPanel />
      <ToolSection />
      <NameSection />
      <ParametersSection />
      <PointSection />
      <CurveSection />
      <TransformSection />
      <StyleSection />
      <MathematicsSection />
      <DesignSection />
    </Panel>
  );
}
