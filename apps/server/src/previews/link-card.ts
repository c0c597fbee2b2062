import type { IncomingMessage } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import type { Store } from "@tautline/store";
import { PREVIEW_SIZE, previewPath } from "./preview.ts";

/** Read by apps/web/src/viewing/link-tags.tsx. */
export const LINK_CARD_HEADER = "x-tautline-link-card";

const LINK_PAGE = /^\/s\/(\w+)(\?|$)/;
/** The page can open a local copy with no database, so a silent one must not hold it up. */
const PATIENCE_MS = 1000;

function originOf({ headers }: IncomingMessage, publicUrl: string | undefined): string {
  const scheme = headers["x-forwarded-proto"] === "https" ? "https" : "http";
  return new URL(publicUrl ?? `${scheme}://${headers.host}`).origin;
}

/** Tells the page of a link what to say to crawlers, in a header that no caller can set. Pages have no store. */
export async function attachLinkCard(
  request: IncomingMessage,
  store: Store,
  publicUrl: string | undefined,
): Promise<void> {
  delete request.headers[LINK_CARD_HEADER];
  const token = LINK_PAGE.exec(request.url ?? "")?.[1];
  if (token === undefined) return;
  try {
    const view = await Promise.race([
      store.linkViews.open(token),
      delay(PATIENCE_MS, undefined, { ref: false }),
    ]);
    if (!view) return;
    const image = { url: originOf(request, publicUrl) + previewPath(view), ...PREVIEW_SIZE };
    const card = { name: view.name, live: !view.version, image };
    request.headers[LINK_CARD_HEADER] = encodeURIComponent(JSON.stringify(card));
  } catch {
    // The page asks the API itself, and says why the link does not open.
  }
}
