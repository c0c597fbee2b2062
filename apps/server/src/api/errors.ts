import { isOutage, StoreError } from "@tautline/store";
import type { Context } from "hono";
import { logger } from "../telemetry/log.ts";

export const STATUS = {
  malformed_json: 400,
  invalid_input: 400,
  unauthenticated: 401,
  forbidden: 403,
  foreign_origin: 403,
  not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  too_large: 413,
  unsupported_media_type: 415,
  too_many_requests: 429,
  internal: 500,
  unavailable: 503,
} as const;

export class ApiError extends Error {
  override readonly name = "ApiError";
  readonly code: keyof typeof STATUS;

  constructor(code: keyof typeof STATUS, message: string) {
    super(message);
    this.code = code;
  }
}

export class TooManyRequests extends ApiError {
  readonly seconds: number;

  constructor(what: string, seconds: number) {
    const wait =
      seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} second${seconds > 1 ? "s" : ""}`;
    super("too_many_requests", `Too many ${what}. Try again in ${wait}.`);
    this.seconds = seconds;
  }
}

export function answerError(error: unknown, context: Context): Response {
  const { code, message } = explain(error);
  if (code === "unauthenticated") context.header("WWW-Authenticate", "Bearer");
  if (code === "unavailable") context.header("Retry-After", "1");
  if (error instanceof TooManyRequests) context.header("Retry-After", String(error.seconds));
  return context.json({ error: { code, message } }, STATUS[code]);
}

function explain(error: unknown): ApiError | StoreError {
  if (error instanceof ApiError || error instanceof StoreError) return error;
  if (isOutage(error))
    return new ApiError("unavailable", "The database is not available. Try again shortly.");
  logger.error({ err: error }, "An API request failed");
  return new ApiError("internal", "The server failed to answer this request. Its log says why.");
}
