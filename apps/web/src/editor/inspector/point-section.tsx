import { movePoints, type ShapeView } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { pointsOf, samePoint } from "../model/picking.ts";
import styles from "./inspector.module.css";

export function PointSection({ shape }: { shape: ShapeView }): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const selected = useEditorValue((state) => state.selectedPoint);
  const point = selected && pointsOf(shape).find((candidate) => samePoint(candidate, selected));
  if (!point) return null;
  const { position, pointId } = point;
  return (
    <section className={styles.section}>
      <h2 className={styles.heading}>
        Control point <span>{editor.design.units}</span>
      </h2>
      <div className={styles.row}>
        {["X", "Y", "Z"].slice(0, position.length).map((label, axis) => (
          <NumberField
            key={label}
            label={label}
            value={position[axis] as number}
            readOnly={readOnly}
            onCommit={(value) =>
              editor.apply((draft) =>
                movePoints(draft, point, { [pointId]: position.with(axis, value) as Point }),
              )
            }
          />
        ))}
      </div>
    </section>
  );
}
