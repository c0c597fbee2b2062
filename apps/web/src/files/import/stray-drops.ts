/** Hears of drags that carry files, and keeps the browser from opening those in place of the page. */
export function onFileDrag(hear: (event: DragEvent, data: DataTransfer) => void, signal?: AbortSignal): void {
  function handle(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    hear(event, event.dataTransfer);
  }
  for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
    addEventListener(type, handle, { signal });
  }
}

/** For pages that take no files, or none yet. */
export function refuseStrayDrops(): void {
  onFileDrag((_, data) => {
    data.dropEffect = "none";
  });
}
