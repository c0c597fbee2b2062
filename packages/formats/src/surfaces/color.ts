import type { Style } from "@tautline/document";

/** A surface has the colour of its fill, or else of its stroke. */
export function surfaceColor({ fill, stroke }: Style): string | undefined {
  return [fill, stroke].find((color) => color !== undefined && color !== "none");
}
