const HALF_A_YEAR = 183 * 24 * 60 * 60;

/** What every answer carries, be it a page or the API's. */
export function commonHeaders(publicUrl: string | undefined): [name: string, value: string][] {
  const headers: [string, string][] = [
    ["X-Content-Type-Options", "nosniff"],
    // A link's token is part of the page's address, so no request may carry that address.
    ["Referrer-Policy", "no-referrer"],
  ];
  // Without subdomains, which are not ours to speak for.
  if (publicUrl?.startsWith("https:")) headers.push(["Strict-Transport-Security", `max-age=${HALF_A_YEAR}`]);
  return headers;
}
