import { TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { KIND_ICONS } from "../curves/kind-icons.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import styles from "../inspector/inspector.module.css";

const ShapeRow = memo(function ShapeRow({ id }: { id: string }): ReactNode {
  const editor = useEditor();
  const shape = useEditorValue(() => editor.design.shape(id));
  const selected = useEditorValue((state) => state.selection.includes(id));
  const kind = shape?.curves[0]?.curve.spec.kind;
  const Icon = kind ? KIND_ICONS[kind] : TriangleAlert;
  return (
    <li>
      <button
        type="button"
        className={styles.shape}
        aria-pressed={selected}
        onClick={() => editor.select([id])}
      >
        <Icon />
        <span>{shape?.name}</span>
      </button>
    </li>
  );
});

export function LayersPanel(): ReactNode {
  const { design } = useEditor();
  const ids = useEditorValue(() => design.ids);
  return (
    <section className={styles.section}>
      <h2 className={styles.heading}>Shapes</h2>
      <ul className={styles.shapes} aria-label="Shapes">
        {ids.toReversed().map((id) => (
          <ShapeRow key={id} id={id} />
        ))}
      </ul>
    </section>
  );
}
