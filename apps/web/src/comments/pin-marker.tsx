import { Check } from "lucide-react";
import { memo, type PointerEvent, type ReactNode, useRef, useState } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { distance, type Vec } from "../editor/model/box.ts";
import { toDesign, toScreen } from "../editor/model/camera.ts";
import { Avatar } from "../ui/avatar.tsx";
import { mayComment, movingPin, openThread } from "./comment-state.ts";
import type { ThreadActions } from "./live-threads.ts";
import styles from "./pins.module.css";
import { pinAt, placeOf } from "./pins.ts";
import { ThreadPreview } from "./thread-preview.tsx";
import { authorOf, type ThreadSummary } from "./threads.ts";

const DRAG_AFTER = 5;

interface PinMarkerProps {
  thread: ThreadSummary;
  open: boolean;
  actions: ThreadActions;
}

export const PinMarker = memo(function PinMarker({ thread, open, actions }: PinMarkerProps): ReactNode {
  const editor = useEditor();
  const [hovered, setHovered] = useState(false);
  const press = useRef<{ pointer: Vec; tip: Vec; dragged: boolean }>(undefined);
  const { id } = thread;
  const author = authorOf(thread);

  function down(event: PointerEvent): void {
    press.current = undefined;
    if (event.button !== 0 || !thread.mine || !mayComment.read(editor.state)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const tip = toScreen(editor.state.camera, placeOf(editor.design, thread.pin));
    press.current = { pointer: [event.clientX, event.clientY], tip, dragged: false };
  }

  function move({ clientX, clientY, currentTarget, pointerId, pointerType }: PointerEvent): void {
    if (!press.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { pointer, tip } = press.current;
    press.current.dragged ||= distance(pointer, [clientX, clientY]) > DRAG_AFTER;
    if (!press.current.dragged) return;
    setHovered(false);
    const at = toDesign(editor.state.camera, [tip[0] + clientX - pointer[0], tip[1] + clientY - pointer[1]]);
    movingPin.write(editor, { id, pin: pinAt(editor, at, pointerType === "touch") });
  }

  async function drop(): Promise<void> {
    const moving = movingPin.read(editor.state);
    if (!press.current?.dragged || !moving) return;
    await actions.change(id, { pin: moving.pin }).catch((error: Error) => editor.notify(error.message));
    if (movingPin.read(editor.state) === moving) movingPin.write(editor, undefined);
  }

  return (
    <div className={styles.spot} data-pin={id} data-open={open}>
      <button
        type="button"
        className={styles.pin}
        // The panel lists the same threads for the keyboard, without a stop for each on the way to the tools.
        tabIndex={-1}
        aria-label={`Comment by ${author.name}: ${thread.excerpt}`}
        aria-expanded={open}
        onPointerEnter={({ pointerType }) => setHovered(pointerType !== "touch")}
        onPointerLeave={() => setHovered(false)}
        onPointerDown={down}
        onPointerMove={move}
        onPointerUp={drop}
        onPointerCancel={() => movingPin.write(editor, undefined)}
        onClick={() => press.current?.dragged || openThread.write(editor, open ? undefined : id)}
      >
        {thread.resolved ? <Check /> : <Avatar {...author} />}
        {thread.replies > 0 && <span className={styles.count}>{thread.replies + 1}</span>}
      </button>
      {hovered && !open && (
        <div className={styles.preview} role="tooltip">
          <ThreadPreview thread={thread} />
        </div>
      )}
    </div>
  );
});
