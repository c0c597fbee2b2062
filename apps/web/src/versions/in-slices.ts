const SLICE_MS = 30;
/** Showing a report can cost more than a slice does. */
const REPORT_MS = 750;

/** Runs through slow work a slice at a time, with pauses for the page. Returns the function that stops it. */
export function collectInSlices<Item>(
  items: Iterable<Item>,
  report: (soFar: Item[], done: boolean) => void,
): () => void {
  const iterator = items[Symbol.iterator]();
  const found: Item[] = [];
  let nextReport = 0;
  let timer = setTimeout(slice);

  function slice(): void {
    const end = performance.now() + SLICE_MS;
    let step = iterator.next();
    for (; !step.done; step = iterator.next()) {
      found.push(step.value);
      if (performance.now() >= end) break;
    }
    if (!step.done) timer = setTimeout(slice);
    if (!step.done && performance.now() < nextReport) return;
    nextReport = performance.now() + REPORT_MS;
    report([...found], step.done === true);
  }

  return () => clearTimeout(timer);
}
