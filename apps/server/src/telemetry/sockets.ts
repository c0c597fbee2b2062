import { logger } from "./log.ts";
import { metrics } from "./metrics.ts";

const SERVICE_RESTART = 1012;

/** `code` is a close code, or the HTTP status of an upgrade that was refused. */
export function noteRefusal(code: number, reason?: string): void {
  metrics.socketRefusals.inc({ code });
  logger.info({ code, reason }, "Refused a socket");
}

/** Counts a close as a refusal, unless the server is stopping or `ws` is echoing the client's own close. */
export function noteClose(code?: number, reason?: string | Buffer): void {
  if (code === undefined || code === SERVICE_RESTART || Buffer.isBuffer(reason)) return;
  noteRefusal(code, reason);
}
