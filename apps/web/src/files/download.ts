const DOWNLOAD_START_MS = 60_000;
/** At four bytes each, with an extension, this fits the 255 bytes of most file systems. */
const MOST_CHARACTERS = 56;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that every system takes, that names no folder and that does not hide its extension. */
export function safeFileName(title: string, extension: string): string {
  const plain = title.replace(/[<>:"/\\|?*\p{Control}\p{Bidi_Control}\s]+/gu, " ").replace(/^[. ]+/, "");
  const stem =
    [...plain]
      .slice(0, MOST_CHARACTERS)
      .join("")
      .replace(/[. ]+$/, "") || "Design";
  return `${WINDOWS_DEVICE.test(stem) ? "_" : ""}${stem}${extension}`;
}

export function download(file: Blob, title: string, extension: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = safeFileName(title, extension);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}
