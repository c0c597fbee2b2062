interface Listeners {
  /** The element's size, or the screen's pixel ratio. */
  resized(): void;
  /** The theme, or the fonts that are ready. */
  restyled(): void;
}

/** Reports what the page and the system change about a canvas, until `signal` aborts. */
export function watchSurroundings(
  element: Element,
  { resized, restyled }: Listeners,
  signal: AbortSignal,
): void {
  function watchPixelRatio(): void {
    const changed = (): void => {
      watchPixelRatio();
      resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, {
      signal,
      once: true,
    });
  }

  const size = new ResizeObserver(resized);
  const theme = new MutationObserver(restyled);
  size.observe(element);
  theme.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyled, { signal });
  document.fonts.addEventListener("loadingdone", restyled, { signal });
  watchPixelRatio();
  signal.addEventListener("abort", () => {
    size.disconnect();
    theme.disconnect();
  });
}
