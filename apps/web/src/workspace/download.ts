import type { Design } from "@tautline/document";
import { download } from "../files/download.ts";

/** Needs no worker, so that it serves when all else has failed. */
export function downloadDesign(name: string, design: Design): void {
  download(new Blob([JSON.stringify(design)], { type: "application/json" }), name, ".tautline.json");
}
