import type { Store } from "@tautline/store";

export type LinkView = Awaited<ReturnType<Store["linkViews"]["open"]>>;

/** What Open Graph's readers show uncropped. */
export const PREVIEW_SIZE = { width: 1200, height: 630 } as const;

/** By the link's id, since chat apps and their caches pass an image's address around freely. */
export function previewPath({ linkId }: LinkView): string {
  return `/api/previews/${linkId}`;
}
