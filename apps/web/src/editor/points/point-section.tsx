import { movePoints } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Row, Section } from "../inspector/section.tsx";
import { pointsOf, samePoint } from "../model/picking.ts";

export function PointSection(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const selected = useEditorValue((state) => state.selectedPoints.at(-1));
  const shape = useEditorValue(() => selected && editor.design.shape(selected.shapeId));
  const point = shape && pointsOf(shape).find((candidate) => samePoint(candidate, selected));
  if (!point) return null;
  const { position, pointId } = point;
  return (
    <Section title="Control point" aside={editor.design.units}>
      <Row>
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
      </Row>
    </Section>
  );
}
