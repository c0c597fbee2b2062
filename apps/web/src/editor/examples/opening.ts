const OPEN_IN_SPACE = "tautline:open-in-space";

/** The editor is entered by a page load, so the wish for the 3D view waits in the tab's storage. */
export function wishForSpace(wished: boolean): void {
  try {
    if (wished) sessionStorage.setItem(OPEN_IN_SPACE, "yes");
    else sessionStorage.removeItem(OPEN_IN_SPACE);
  } catch {
    // Without storage, the example opens in its front view.
  }
}

export function takeWishForSpace(): boolean {
  try {
    const wished = sessionStorage.getItem(OPEN_IN_SPACE) !== null;
    wishForSpace(false);
    return wished;
  } catch {
    return false;
  }
}
