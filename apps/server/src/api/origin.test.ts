import { expect, test } from "vitest";
import { serveApi } from "./testing/serve.ts";

const api = await serveApi({ publicUrl: "https://tautline.example" });

test("with a public URL, that is the server's own origin, and links lead there", async () => {
  const { owner, path } = await api.project();
  const share = (Origin) =>
    owner(`POST ${path}/links`, { role: "viewer" }, { Origin, "Content-Type": "application/json" });
  expect((await share(api.origin)).status).toBe(403);
  const { body } = await share("https://tautline.example");
  expect(body.url).toBe(`https://tautline.example/s/${body.token}`);
});

test("behind https, the cookie and the browser are held to it", async () => {
  const { headers } = await api.caller()("POST /api/me/guest");
  expect(headers.get("Set-Cookie")).toMatch(/^__Secure-.*; Secure/);
  expect(headers.get("Strict-Transport-Security")).toMatch(/^max-age=\d+$/);
});
