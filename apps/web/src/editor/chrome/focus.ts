export function focusCanvas(): void {
  document.querySelector<HTMLElement>("main > canvas[tabindex]")?.focus();
}

/** After a menu or a dialog has closed, unless its command has already put the focus somewhere. */
export function returnFocus(opener?: Element | null): void {
  if (document.activeElement !== document.body) return;
  if (opener instanceof HTMLElement) opener.focus();
  if (document.activeElement === document.body) focusCanvas();
}

/** A button pressed with the pointer does not keep Space, Enter and the arrows from the canvas. */
export function focusCanvasAfterClick({ detail: clicks }: { detail: number }): void {
  if (clicks > 0) focusCanvas();
}
