import type { Store } from "@tautline/store";
import { drawPreview } from "./draw-preview.ts";
import type { LinkView } from "./preview.ts";

const MOST_KEPT = 100;

interface Kept {
  readonly revision: string;
  readonly png: Promise<Uint8Array>;
  drawn: boolean;
}

/** By version or project, so that links to the same design share a picture. The last asked for comes last. */
const previews = new Map<string, Kept>();

/** A design is drawn once for each revision, and never twice at a time, however fast it is being edited. */
export async function previewOf(store: Store, view: LinkView): Promise<Uint8Array> {
  const subject = view.version?.id ?? view.projectId;
  let kept = previews.get(subject);
  if (!kept || (kept.drawn && kept.revision !== view.revision)) {
    kept = { revision: view.revision, png: drawPreview(store, view), drawn: false };
  }
  previews.delete(subject);
  previews.set(subject, kept);
  if (previews.size > MOST_KEPT) previews.delete(previews.keys().next().value as string);
  try {
    const png = await kept.png;
    kept.drawn = true;
    return png;
  } catch (error) {
    if (previews.get(subject) === kept) previews.delete(subject);
    throw error;
  }
}
