import { deleteShapes } from "@tautline/document";
import {
  Eye,
  EyeOff,
  GripVertical,
  Lock,
  LockOpen,
  type LucideIcon,
  Trash2,
  TriangleAlert,
} from "lucide-react";
import { type KeyboardEvent, type MouseEvent, memo, type PointerEvent, type ReactNode } from "react";
import { KIND_ICONS, SURFACE_ICON } from "../curves/kind-icons.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { selectedBy } from "../presence/selected-by.ts";
import { attempt, flag, renaming } from "./layer-edits.ts";
import styles from "./layers.module.css";
import { RenameField } from "./rename-field.tsx";
import { isSelected, ROW_HEIGHT } from "./rows.ts";

export interface RowActions {
  choose(id: string, event: MouseEvent): void;
  press(id: string, event: PointerEvent): void;
  key(id: string, event: KeyboardEvent): void;
  focus(id: string): void;
}

interface ShapeRowProps {
  id: string;
  index: number;
  count: number;
  /** The one row that Tab stops at. */
  current: boolean;
  actions: RowActions;
}

export const ShapeRow = memo(function ShapeRow({
  id,
  index,
  count,
  current,
  actions,
}: ShapeRowProps): ReactNode {
  const editor = useEditor();
  // As text, so that a drag of the shape's points renders nothing here.
  useEditorValue(() => {
    const { name, hidden, locked, unreadable, curves, surface } = editor.design.shape(id) ?? {};
    return JSON.stringify([name, hidden, locked, unreadable, curves?.[0]?.curve.spec.kind, !surface]);
  });
  const selected = useEditorValue((state) => isSelected(state, id));
  const hovered = useEditorValue((state) => state.hoveredShape === id);
  const readOnly = useEditorValue((state) => state.readOnly);
  const naming = useEditorValue((state) => renaming.read(state) === id && !state.readOnly);
  const teammate = useEditorValue((state) => selectedBy(state, id));
  const shape = editor.design.shape(id);
  if (!shape) return null;
  const { name, hidden, locked, unreadable } = shape;
  const kind = shape.curves[0]?.curve.spec.kind;
  const tabIndex = current ? 0 : -1;
  const KindIcon = shape.surface ? SURFACE_ICON : kind && KIND_ICONS[kind];

  function action(verb: string, Icon: LucideIcon, lasting: boolean, run: () => void): ReactNode {
    if (readOnly && !lasting) return null;
    return (
      <button
        type="button"
        className={styles.action}
        data-lasting={lasting || undefined}
        aria-label={`${verb} ${name}`}
        title={readOnly ? undefined : verb}
        tabIndex={tabIndex}
        disabled={readOnly}
        onClick={run}
      >
        <Icon />
      </button>
    );
  }

  return (
    <li
      className={styles.row}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      aria-posinset={index + 1}
      aria-setsize={count}
      data-selected={selected || undefined}
      data-hovered={hovered || undefined}
      data-hidden={hidden || undefined}
      onPointerEnter={({ pointerType }) =>
        pointerType !== "touch" && !hidden && editor.set({ hoveredShape: id })
      }
      onPointerLeave={() => editor.state.hoveredShape === id && editor.set({ hoveredShape: undefined })}
    >
      <button
        type="button"
        className={styles.name}
        data-shape={id}
        hidden={naming}
        aria-pressed={selected}
        title={unreadable === undefined ? name : `This shape cannot be read: ${unreadable}`}
        tabIndex={tabIndex}
        onClick={(event) => actions.choose(id, event)}
        onDoubleClick={() => !readOnly && renaming.write(editor, id)}
        onContextMenu={() => !selected && editor.select([id])}
        onPointerDown={(event) => actions.press(id, event)}
        onKeyDown={(event) => actions.key(id, event)}
      >
        {!readOnly && (
          <span className={styles.grip} data-grip>
            <GripVertical />
          </span>
        )}
        {KindIcon ? <KindIcon /> : <TriangleAlert className={styles.warning} />}
        <span className={styles.text}>{name}</span>
      </button>
      {naming ? (
        <RenameField shape={shape} onKeyedOut={() => actions.focus(id)} />
      ) : (
        <>
          {unreadable === undefined
            ? action(locked ? "Unlock" : "Lock", locked ? Lock : LockOpen, locked, () =>
                flag(editor, [id], { locked: !locked }),
              )
            : action("Delete", Trash2, !readOnly, () =>
                attempt(editor, (draft) => deleteShapes(draft, [id])),
              )}
          {action(hidden ? "Show" : "Hide", hidden ? EyeOff : Eye, hidden, () =>
            flag(editor, [id], { hidden: !hidden }),
          )}
          {teammate && (
            <span
              role="img"
              className={styles.teammate}
              style={{ background: teammate.color }}
              aria-label={`Selected by ${teammate.name}`}
              title={`Selected by ${teammate.name}`}
            />
          )}
        </>
      )}
    </li>
  );
});
