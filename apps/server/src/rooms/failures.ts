import { logger } from "../telemetry/log.ts";

/** The pause before the next try, after so many failures in a row. Short, since people are waiting. */
export function retryDelayMs(failures: number): number {
  return Math.min(25 * 2 ** failures, 1_000);
}

export function reportFailure(task: string, error: unknown): void {
  logger.error({ task }, `Could not ${task}: ${error instanceof Error ? error.message : String(error)}`);
}
