/** Without a public URL the scheme is unknown, as a proxy may have ended TLS, so the host alone decides. */
export function isOwnOrigin(
  origin: string,
  host: string | undefined,
  publicUrl: string | undefined,
): boolean {
  if (publicUrl) return origin === new URL(publicUrl).origin;
  return URL.canParse(origin) && new URL(origin).host === host;
}

/** Whether a browser sent the request for another origin's page. Other programs send neither header. */
export function isForeign(headers: Headers, host: string, publicUrl: string | undefined): boolean {
  const origin = headers.get("Origin");
  if (origin !== null && !isOwnOrigin(origin, host, publicUrl)) return true;
  return ["cross-site", "same-site"].includes(headers.get("Sec-Fetch-Site") ?? "");
}
