import { logger } from "../telemetry/log.ts";

/** The pause before the next try, after so many failures in a row. Short, since people are waiting. */
export function retryDelayMs(failures: number): number {
  return Math.min(25 * 2 ** failures, 1_000);
}

export function reportFailure(task: string, error: unknown): void {
  const { message = String(error), code } = Object(error) as Partial<NodeJS.ErrnoException>;
  // Prisma's messages run over several lines, and a refused connection may have only a code.
  logger.error({ task, code }, `Could not ${task}: ${message.replace(/\s+/g, " ").trim() || code}`);
}
