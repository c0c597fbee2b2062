import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { expect, test } from "vitest";
import { guardPage } from "./page-headers.ts";

function headersOf(url, site = {}, headers = { host: "localhost:3000" }) {
  const request = Object.assign(new IncomingMessage(new Socket()), { url, headers });
  const response = new ServerResponse(request);
  guardPage(request, response, {
    pagesMode: "production",
    address: new URL("http://127.0.0.1:3000"),
    ...site,
  });
  const sent = response.getHeaders();
  return { ...sent, policy: sent["content-security-policy"], nonce: request.headers["x-nonce"] };
}

test("scripts need a nonce that is new each time, and that the client cannot choose", () => {
  const { policy, nonce } = headersOf("/", {}, { host: "a; script-src *", "x-nonce": "chosen" });
  expect(policy.match(/script-src[^;]*/g)).toEqual([`script-src 'self' 'nonce-${nonce}'`]);
  expect(nonce).toMatch(/^[\w-]{24}$/);
  expect(headersOf("/").nonce).not.toBe(nonce);
});

test.each([
  ["/embed/abc", true],
  ["/embed/abc?theme=dark", true],
  ["/", false],
  ["/s/abc?/embed/abc", false],
  ["/embed/../p/abc", false],
  ["/embed/%2e%2e", false],
  ["/embed/abc/more", false],
])("%s can be framed: %s", (url, framed) => {
  const { policy, "x-frame-options": options } = headersOf(url);
  expect([policy.includes("frame-ancestors 'none'"), options]).toEqual(
    framed ? [false, undefined] : [true, "DENY"],
  );
});

test("behind https, browsers are held to it and sockets go to the public host", () => {
  expect(headersOf("/")).not.toHaveProperty("strict-transport-security");
  expect(headersOf("/", { publicUrl: "https://tautline.example" })).toMatchObject({
    "strict-transport-security": "max-age=15811200",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    policy: expect.stringContaining("wss://tautline.example;"),
  });
});
