import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { PagesMode } from "../startup/pages.ts";
import { commonHeaders } from "./common-headers.ts";

export interface Site {
  publicUrl: string | undefined;
  pagesMode: PagesMode;
  /** Where this server listens. */
  address: URL;
}

const EMBED_PATH = /^\/embed\/[\w-]+(\?|$)/;
/** A policy cannot name an IPv6 address, and nothing else in a Host header may find its way into one. */
const PLAIN_HOST = /^[a-z\d.-]+(:\d+)?$/i;

/** Some browsers do not take 'self' to cover WebSockets. */
function socketSources(host: string): string {
  return PLAIN_HOST.test(host) ? ` ws://${host} wss://${host}` : "";
}

/** Sets the headers of a page or a static file. Call it before Next sees the request. */
export function guardPage(request: IncomingMessage, response: ServerResponse, site: Site): void {
  const nonce = randomBytes(18).toString("base64url");
  const host = site.publicUrl ? new URL(site.publicUrl).host : (request.headers.host ?? site.address.host);
  const isEmbed = EMBED_PATH.test(request.url ?? "");
  const policy = [
    "default-src 'self'",
    // In development, React evaluates code to rebuild the server's stack traces.
    `script-src 'self' 'nonce-${nonce}'${site.pagesMode === "development" ? " 'unsafe-eval'" : ""}`,
    // Menus, dialogs and toasts are placed by style attributes, which no nonce can cover.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    `connect-src 'self'${socketSources(host)}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    ...(isEmbed ? [] : ["frame-ancestors 'none'"]),
  ].join("; ");

  // Next takes the nonce for its own scripts from the request's policy, and the layout from X-Nonce.
  request.headers["content-security-policy"] = policy;
  request.headers["x-nonce"] = nonce;
  response.setHeader("Content-Security-Policy", policy);
  if (!isEmbed) response.setHeader("X-Frame-Options", "DENY");
  for (const [name, value] of commonHeaders(site.publicUrl)) response.setHeader(name, value);
}
