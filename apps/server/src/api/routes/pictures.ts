import type { Store } from "@tautline/store";
import { runWork } from "../../work/work.ts";
import { type Call, type Route, route } from "../route.ts";

const SVG = "image/svg+xml";
/** It brings its own paper, so it can be read on any page. */
const THUMBNAIL = { width: 320, height: 200, background: "#ffffff" };

const drawings = new Map<string, Promise<string>>();

async function draw(store: Store, projectId: string): Promise<string> {
  const { updates, last } = await store.log.read(projectId);
  const svg = await runWork("picture", { of: updates, ...THUMBNAIL });
  await store.thumbnails.keep(projectId, last, svg);
  return svg;
}

/** Those who ask for the same picture at once share one drawing. */
function drawOnce(store: Store, projectId: string, position: bigint): Promise<string> {
  const key = `${projectId} ${position}`;
  const drawing = drawings.get(key) ?? draw(store, projectId).finally(() => drawings.delete(key));
  drawings.set(key, drawing);
  return drawing;
}

async function answerThumbnail({
  store,
  params,
  headers,
}: Call<"id", unknown, unknown, unknown>): Promise<Response> {
  const { position, svg } = await store.thumbnails.find(params.id);
  const tag = `"${position}"`;
  // Browsers ask again each time, so access is checked each time.
  const caching = { ETag: `W/${tag}`, "Cache-Control": "private, no-cache" };
  if (headers.get("If-None-Match")?.includes(tag))
    return new Response(null, { status: 304, headers: caching });
  return new Response(svg ?? (await drawOnce(store, params.id, position)), {
    headers: {
      ...caching,
      "Content-Type": SVG,
      "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
    },
  });
}

export const pictureRoutes: Route[] = [
  route("GET", "/api/projects/:id/thumbnail", {
    summary: "A picture of the design as committed, 320 by 200 pixels",
    needs: "view",
    produces: [SVG],
    handle: answerThumbnail,
  }),

  route("GET", "/api/projects/:id/bin-thumbnail", {
    summary: "The same picture for the owner, also while the project is in the bin",
    needs: "recycle",
    produces: [SVG],
    handle: answerThumbnail,
  }),
];
