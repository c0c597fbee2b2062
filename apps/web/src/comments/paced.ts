/** Starts `load` at most once in `pauseMs`. Callers share the next start, so none gets an answer older than its call. */
export function paced<Data>(load: () => Promise<Data>, pauseMs: number): () => Promise<Data> {
  let next: Promise<Data> | undefined;
  let rested: Promise<unknown> = Promise.resolve();
  return () => {
    next ??= rested.then(() => {
      next = undefined;
      const loading = load();
      rested = Promise.allSettled([loading, new Promise((resolve) => setTimeout(resolve, pauseMs))]);
      return loading;
    });
    return next;
  };
}
