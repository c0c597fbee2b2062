import { renameShape, type ShapeView } from "@tautline/document";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { CommitField } from "../../ui/commit-field.tsx";
import { Panel } from "../../ui/panel.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { CurveSection } from "./curve-section.tsx";
import styles from "./inspector.module.css";
import { PointSection } from "./point-section.tsx";
import { ShapeList } from "./shape-list.tsx";

function ShapeDetails({ shape }: { shape: ShapeView }): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const pickedCurve = useEditorValue((state) => state.selectedPoint?.curveId);
  const view = shape.curves.find(({ id }) => id === pickedCurve) ?? shape.curves[0];
  return (
    <>
      <section className={styles.section}>
        <div className={styles.row}>
          <CommitField
            label="Shape name"
            hideLabel
            value={shape.name}
            readOnly={readOnly}
            onCommit={(name) => editor.apply((draft) => renameShape(draft, shape.id, name))}
          />
          {!readOnly && <CommandButton command={COMMANDS.delete} />}
        </div>
        {shape.unreadable && <p className={styles.problem}>This shape cannot be read: {shape.unreadable}</p>}
      </section>
      {view && <CurveSection shapeId={shape.id} view={view} />}
      <PointSection shape={shape} />
    </>
  );
}

export function Inspector(): ReactNode {
  const editor = useEditor();
  const [shape, ...others] = useEditorValue(useShallow(() => editor.selectedShapes));
  const hasShapes = useEditorValue(() => editor.design.ids.length > 0);
  if (!hasShapes) return null;
  return (
    <Panel className={styles.inspector} role="complementary" aria-label="Inspector">
      <ShapeList />
      {shape && others.length === 0 && <ShapeDetails key={shape.id} shape={shape} />}
    </Panel>
  );
}
