import type { IncomingMessage, ServerResponse } from "node:http";
import { METRICS_PATH } from "../api/metrics.ts";
import { ROUTES } from "../api/routes/index.ts";
import { logger } from "./log.ts";
import { metrics } from "./metrics.ts";

const PAGES = [
  "/",
  "/p/:id",
  "/s/:token",
  "/embed/:token",
  "/sign-in",
  "/sign-up",
  "/reset-password",
  "/account",
  "/_next/*",
];
/** Machines ask for these all day, and their lines would bury the rest. */
const ROUTINE = ["/api/health", METRICS_PATH, "/_next/*"];
/** What proxies record when the client leaves before the answer. */
const CLIENT_LEFT = 499;

const PATTERNS = [...new Set([...ROUTES.map(({ path }) => path), METRICS_PATH, ...PAGES])].map((route) => ({
  route,
  matcher: new RegExp(`^${route.replace("*", ".*").replace(/:\w+/g, "[^/?]+")}(\\?|$)`),
}));

/** Measures and logs a request under its route's pattern. Its address may hold a token, and is never kept. */
export function observeRequest({ method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const route = PATTERNS.find(({ matcher }) => matcher.test(url))?.route ?? "other";
  const stopTimer = metrics.httpSeconds.startTimer();
  response.once("close", () => {
    const labels = { method, route, status: response.headersSent ? response.statusCode : CLIENT_LEFT };
    const ms = Math.round(1000 * stopTimer(labels));
    logger[ROUTINE.includes(route) ? "debug" : "info"]({ ...labels, ms }, "Answered a request");
  });
}
