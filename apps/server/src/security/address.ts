import ipaddr from "ipaddr.js";

/** Some proxies add the port, and then put an IPv6 address in brackets. */
const WITH_PORT = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/;

function networkOf(text: string | undefined): string | undefined {
  const address = text?.trim().replace(WITH_PORT, "$1$2");
  if (!address || !ipaddr.isValid(address)) return undefined;
  const parsed = ipaddr.process(address);
  if (parsed instanceof ipaddr.IPv4) return parsed.toString();
  // One subscriber has a whole /64, and could take a new address for every request.
  return `${new ipaddr.IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}

/**
 * Where a request comes from. Each proxy adds its own caller to the end of X-Forwarded-For, so only
 * the last `proxies` entries can be believed; the rest are the client's own words.
 */
export function callerAddress(socketAddress: string | undefined, headers: Headers, proxies: number): string {
  const forwarded = proxies > 0 ? headers.get("X-Forwarded-For")?.split(",").slice(-proxies)[0] : undefined;
  return networkOf(forwarded) ?? networkOf(socketAddress) ?? "unknown";
}
