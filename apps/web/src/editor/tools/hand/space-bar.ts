import { belongsToControl } from "../../commands/keyboard.ts";

/** Reports whether Space is held to pan, and not to type or to press a button. */
export function watchSpace(canvas: HTMLElement, signal: AbortSignal, report: (held: boolean) => void): void {
  let clicked: Element | null = null;

  function press(event: KeyboardEvent): void {
    if (event.key !== " ") return;
    // A clicked button keeps the focus, but whoever has gone back to the canvas does not mean to press it.
    const leftBehind = event.target === clicked && canvas.matches(":hover");
    if (belongsToControl(event) && !leftBehind) return;
    if (leftBehind) canvas.focus();
    event.preventDefault();
    report(true);
  }

  function noteClick({ target }: PointerEvent): void {
    clicked = target instanceof Element ? target.closest("button:not([role=dialog] *)") : null;
  }

  window.addEventListener("pointerdown", noteClick, { signal, capture: true });
  window.addEventListener("keydown", press, { signal });
  window.addEventListener("keyup", ({ key }) => key === " " && report(false), { signal });
  window.addEventListener("blur", () => report(false), { signal });
}
