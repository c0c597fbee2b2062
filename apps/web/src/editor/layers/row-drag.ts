import { ROW_HEIGHT } from "./rows.ts";

const DRAG_PIXELS = 5;
/** The list scrolls while the pointer is this near to an end, or past it. */
const EDGE = 24;

interface RowDrag {
  readonly scroller: HTMLElement;
  readonly list: HTMLElement;
  /** A gap is numbered as the row under it. It is undefined once the drag is over. */
  onGap(gap: number | undefined): void;
  onDrop(gap: number): void;
}

/** Follows a press on a row, which is a drag once it moves. Returns a function that cancels it. */
export function dragRow(press: PointerEvent, { scroller, list, onGap, onDrop }: RowDrag): () => void {
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  let pointerY = press.clientY;
  let frame: number | undefined;

  function gap(): number {
    const { top, bottom } = scroller.getBoundingClientRect();
    const rows = list.getBoundingClientRect();
    const depth = Math.max(top, Math.min(bottom, rows.bottom, pointerY)) - rows.top;
    return Math.max(0, Math.round(depth / ROW_HEIGHT));
  }

  function follow(): void {
    const { top, bottom } = scroller.getBoundingClientRect();
    scroller.scrollTop += (Math.max(0, pointerY - bottom + EDGE) - Math.max(0, top + EDGE - pointerY)) / 2;
    onGap(gap());
    frame = requestAnimationFrame(follow);
  }

  function move({ pointerId, clientY }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    pointerY = clientY;
    if (frame !== undefined || Math.abs(clientY - press.clientY) < DRAG_PIXELS) return;
    // The release then clicks no row.
    scroller.setPointerCapture(pointerId);
    follow();
  }

  function end(): void {
    over.abort();
    if (frame !== undefined) cancelAnimationFrame(frame);
    onGap(undefined);
  }

  function release({ pointerId }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    end();
    if (frame !== undefined) onDrop(gap());
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    end();
  }

  window.addEventListener("pointermove", move, options);
  window.addEventListener("pointerup", release, options);
  window.addEventListener("pointercancel", end, options);
  window.addEventListener("keydown", cancelOnEscape, options);
  return end;
}
