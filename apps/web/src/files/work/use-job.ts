import { useEffect, useRef, useState } from "react";
import type { JobInput, JobName, JobResult } from "./jobs.ts";
import { runJob } from "./run-job.ts";

const PAUSE_MS = 150;

export interface JobState<Result> {
  /** While `pending`, it is that of an earlier input. */
  readonly result?: Result;
  readonly error?: string;
  readonly pending: boolean;
  readonly share?: number;
}

/** Runs the job whenever `input` is another object, and cancels the run before. Without an input it rests. */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | undefined,
): JobState<JobResult<Name>> {
  const [outcome, setOutcome] = useState<{ input: unknown; result?: JobResult<Name>; error?: string }>();
  const [progress, setProgress] = useState<{ input: unknown; share: number }>();
  const hasRun = useRef(false);

  useEffect(() => {
    if (input === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const start = (): void => {
      hasRun.current = true;
      runJob(name, input, { signal, onProgress: (share) => setProgress({ input, share }) }).then(
        (result) => setOutcome({ input, result }),
        (error: Error) => signal.aborted || setOutcome({ input, error: error.message }),
      );
    };
    const timer = setTimeout(start, hasRun.current ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [name, input]);

  if (input === undefined) return { pending: false };
  if (outcome?.input === input) return { result: outcome.result, error: outcome.error, pending: false };
  return {
    result: outcome?.result,
    pending: true,
    share: progress?.input === input ? progress.share : undefined,
  };
}
