import { renderAsync } from "@resvg/resvg-js";
import type { Store } from "@tautline/store";
import { runWork } from "../work/work.ts";
import { type LinkView, PREVIEW_SIZE } from "./preview.ts";

/** The editor's light canvas. */
const PAPER = "#f8f8f6";

/** The drawing alone, as a PNG. The name goes beside it as text, so no font is needed for any script. */
export async function drawPreview(store: Store, { projectId, version }: LinkView): Promise<Uint8Array> {
  const of = version
    ? (await store.versions.get(projectId, version.id)).design
    : (await store.log.read(projectId)).updates;
  const svg = await runWork("picture", { of, ...PREVIEW_SIZE, background: PAPER });
  return (await renderAsync(svg, { font: { loadSystemFonts: false } })).asPng();
}
