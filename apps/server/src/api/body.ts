import { LIMITS } from "@tautline/document";
import { FILE_LIMITS } from "@tautline/formats";
import { z } from "zod";
import { ApiError } from "./errors.ts";
import type { Route } from "./route.ts";

export const SMALL_BODY_BYTES = 64 * 1024;
/** The largest design, with room for the fields beside it. */
export const LARGE_BODY_BYTES = LIMITS.designBytes + SMALL_BODY_BYTES;
const DISCARDED_BYTES = 4 * LARGE_BODY_BYTES;
const LISTED_ISSUES = 5;
/** A body can hold millions of invalid curves, and an issue for each would exhaust the memory. */
const STOP_AT_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

export function bodyLimit({ largeBody, fileBody }: Route): number {
  if (fileBody) return FILE_LIMITS.bytes;
  return largeBody ? LARGE_BODY_BYTES : SMALL_BODY_BYTES;
}

/** Reads a request's JSON and checks it. Whatever is wrong with it becomes an `ApiError` that says what. */
export async function readBody<Body>(
  request: Request,
  schema: z.ZodType<Body>,
  limit: number,
): Promise<Body> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get("Content-Type") ?? "")) {
    throw new ApiError("unsupported_media_type", "Send a JSON body, with the Content-Type application/json.");
  }
  return check(schema, await readJson(request, limit));
}

export function check<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const result = schema.safeParse(given, STOP_AT_FIRST_FAULT);
  if (!result.success) throw new ApiError("invalid_input", describe(result.error.issues));
  return result.data;
}

export async function readBytes(request: Request, limit: number): Promise<Uint8Array> {
  refuseIfTooLarge(Number(request.headers.get("Content-Length")), limit);
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of chunksOf(request)) {
      size += chunk.length;
      refuseIfTooLarge(size, limit);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError("invalid_input", "The body was cut short.");
  }
}

async function readJson(request: Request, limit: number): Promise<unknown> {
  const bytes = await readBytes(request, limit);
  try {
    // Fatal, or text in another encoding would be saved with its letters replaced.
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new ApiError("malformed_json", `The body is not valid JSON: ${(error as Error).message}`);
  }
}

/**
 * Reads what is left of a body, within reason. A client that is still sending when its connection
 * closes sees a reset, and never the refusal that says why.
 */
export async function discardBody(request: Request): Promise<void> {
  if (Number(request.headers.get("Content-Length")) > DISCARDED_BYTES) return;
  let size = 0;
  try {
    for await (const chunk of chunksOf(request)) {
      size += chunk.length;
      if (size > DISCARDED_BYTES) return;
    }
  } catch {
    // The client has gone, so nobody waits for the answer.
  }
}

/** Leaving the loop early must not cancel the stream, which would close the socket. */
function chunksOf(request: Request): AsyncIterable<Uint8Array> | [] {
  return request.body?.values({ preventCancel: true }) ?? [];
}

function refuseIfTooLarge(bytes: number, limit: number): void {
  if (bytes > limit) {
    throw new ApiError(
      "too_large",
      `The body is larger than the limit of ${limit.toLocaleString("en")} bytes.`,
    );
  }
}

function describe(issues: z.core.$ZodIssue[]): string {
  const listed = issues
    .slice(0, LISTED_ISSUES)
    .map(({ path, message }) => `${z.core.toDotPath(path) || "body"}: ${message}`);
  if (issues.length > listed.length) listed.push(`and ${issues.length - listed.length} more`);
  return listed.join("; ");
}
