import type { ReactNode } from "react";
import { Panel } from "../../ui/panel.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { ParametersSection } from "../parameters/parameters-section.tsx";
import { PointSection } from "../points/point-section.tsx";
import styles from "./inspector.module.css";
import { NameSection } from "./name-section.tsx";
import { ShapeList } from "./shape-list.tsx";

/** Each section shows itself when it has something to say about the selection. */
export function Inspector(): ReactNode {
  const editor = useEditor();
  const hasShapes = useEditorValue(() => editor.design.ids.length > 0);
  if (!hasShapes) return null;
  return (
    <Panel className={styles.inspector} role="complementary" aria-label="Inspector">
      <ShapeList />
      <NameSection />
      <ParametersSection />
      <PointSection />
    </Panel>
  );
}
