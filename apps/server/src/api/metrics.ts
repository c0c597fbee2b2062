import { createHash, timingSafeEqual } from "node:crypto";
import type { Context } from "hono";
import { registry } from "../telemetry/metrics.ts";
import { ApiError } from "./errors.ts";

/** It is not in the table of routes, which answer in JSON and are for people who hold a project. */
export const METRICS_PATH = "/api/metrics";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export async function answerMetrics(
  context: Context,
  presented: string | undefined,
  metricsToken: string | undefined,
): Promise<Response> {
  if (!metricsToken) throw new ApiError("not_found", "Metrics are off; METRICS_TOKEN turns them on.");
  if (!timingSafeEqual(digest(presented ?? ""), digest(metricsToken))) {
    throw new ApiError("unauthenticated", "Metrics need the server's METRICS_TOKEN as a Bearer token.");
  }
  return context.body(await registry.metrics(), 200, { "Content-Type": registry.contentType });
}
