import type { Design } from "@tautline/document";

const DOWNLOAD_START_MS = 60_000;

/** The browser replaces whatever a file's name may not hold. */
export function downloadDesign(name: string, design: Design): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(design)], { type: "application/json" }));
  link.download = `${name}.tautline.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}
