import { logger } from "./log.ts";
import { metrics } from "./metrics.ts";

/** `code` is a close code, or the HTTP status of an upgrade that was refused. */
export function noteRefusal(code: number, reason: string): void {
  metrics.socketRefusals.inc({ code });
  logger.info({ code, reason }, "Refused a socket");
}
