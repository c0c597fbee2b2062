import { JOBS, type JobInput, type JobName, type JobResult } from "./jobs.ts";
import { WorkPool } from "./pool.ts";

const pool = new WorkPool();

/** Runs a job on another thread. Refuses with an `ApiError` past the limits on time, memory and waiting jobs. */
export function runWork<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobResult<Name>> {
  return pool.run(name, input);
}

export function stopWork(): Promise<void> {
  return pool.stop();
}

/** A log this small is read in a few milliseconds, so it should not queue behind large ones. */
const SMALL_LOG_BYTES = 16_000;

export async function runOnLog<Name extends "design" | "copy">(
  name: Name,
  updates: Uint8Array[],
): Promise<JobResult<Name>> {
  const bytes = updates.reduce((sum, update) => sum + update.length, 0);
  if (bytes > SMALL_LOG_BYTES) return runWork(name, updates as JobInput<Name>);
  return JOBS[name](updates) as JobResult<Name>;
}
