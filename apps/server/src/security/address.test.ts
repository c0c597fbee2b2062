import { expect, test } from "vitest";
import { callerAddress } from "./address.ts";

test.each([
  ["192.0.2.1", "198.51.100.7", 0, "192.0.2.1"],
  ["::ffff:192.0.2.1", undefined, 0, "192.0.2.1"],
  ["2001:db8:0:7:a:b:c:d", undefined, 0, "2001:db8:0:7::/64"],
  ["192.0.2.1", "203.0.113.9, 198.51.100.7", 1, "198.51.100.7"],
  ["192.0.2.1", "made up, 203.0.113.9, 198.51.100.7", 2, "203.0.113.9"],
  ["192.0.2.1", "198.51.100.7:4711", 2, "198.51.100.7"],
  ["192.0.2.1", "[2001:DB8::1]:4711", 1, "2001:db8::/64"],
  ["192.0.2.1", "nonsense", 1, "192.0.2.1"],
  ["192.0.2.1", undefined, 1, "192.0.2.1"],
  [undefined, undefined, 0, "unknown"],
])("from %s, forwarded for %s through %i proxies, is %s", (socket, forwarded, proxies, address) => {
  expect(callerAddress(socket, new Headers(forwarded && { "X-Forwarded-For": forwarded }), proxies)).toBe(
    address,
  );
});
