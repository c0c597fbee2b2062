import type { Answer, JobInput, JobName, JobResult, Progress } from "./jobs.ts";

const UNLOADED =
  "The code for files could not be loaded, and this device has no copy of it yet. Check your connection and try again.";

/** A worker whose job is done, with its code loaded. */
let spare: Worker | undefined;

/** Runs a job off the main thread. It rejects with a message that is fit to show. Aborting ends the worker. */
export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: Progress } = {},
): Promise<JobResult<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = spare ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    spare = undefined;

    function release(isSound: boolean): void {
      signal?.removeEventListener("abort", abort);
      worker.onmessage = null;
      worker.onerror = null;
      if (isSound && !spare) spare = worker;
      else worker.terminate();
    }

    function abort(): void {
      release(false);
      reject(signal?.reason);
    }

    function hear(answer: Answer): void {
      if (answer.type === "progress") {
        onProgress?.(answer.share);
        return;
      }
      release(answer.type !== "unloaded");
      if (answer.type === "done") resolve(answer.result as JobResult<Name>);
      else reject(new Error(answer.type === "failed" ? answer.message : UNLOADED));
    }

    signal?.addEventListener("abort", abort);
    worker.onmessage = ({ data }: MessageEvent<Answer>) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      hear({ type: "unloaded" });
    };
    worker.postMessage({ name, input });
  });
}
