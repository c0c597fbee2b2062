import { expect, test } from "vitest";
import { withConnection } from "../database/connect.ts";
import { openStore } from "../store.ts";
import { openTestStores } from "../testing/store.ts";
import { COLORS } from "./guests.ts";

const { store, second, url } = await openTestStores();
const { store: otherInstallation } = await openTestStores();

const sending = (cookies) =>
  new Headers({ Cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; ") });

test("a guest is known to every server on the database, even with another installation's cookie beside", async () => {
  const guest = await store.sessions.resumeOrStart(new Headers());
  const elsewhere = await otherInstallation.sessions.resumeOrStart(new Headers());
  expect(guest.cookies[0].split("=")[0]).not.toBe(elsewhere.cookies[0].split("=")[0]);
  expect(await second.sessions.identify(sending([...guest.cookies, ...elsewhere.cookies]))).toEqual(
    guest.user,
  );
  expect(await second.sessions.identify(sending(elsewhere.cookies))).toBeNull();
});

test("a visit renews an ageing session and its cookie, and a mere access check leaves that to it", async () => {
  const { user, cookies } = await store.sessions.resumeOrStart(new Headers());
  await withConnection(url, (client) =>
    client.query(`UPDATE "Session" SET "expiresAt" = now() + interval '1 day'`),
  );

  expect(await store.sessions.identify(sending(cookies))).toEqual(user);
  expect(await store.sessions.resume(sending(cookies))).toEqual({ user, cookies });
  expect(await store.sessions.resume(sending(cookies))).toEqual({ user, cookies: [] });
});

test("the cookie lasts 400 days, is hidden from scripts and other sites, and is Secure behind https", async () => {
  const attributes = async (opened) =>
    (await opened.sessions.resumeOrStart(new Headers())).cookies[0].split("; ").slice(1);
  const expected = [`Max-Age=${400 * 86_400}`, "Path=/", "HttpOnly", "SameSite=Lax"];
  expect((await attributes(store)).sort()).toEqual(expected.toSorted());

  const secure = await openStore({ databaseUrl: url, publicUrl: "https://tautline.example" });
  expect((await attributes(secure)).sort()).toEqual([...expected, "Secure"].sort());
  await secure.close();
});

test.each(COLORS)("white text on %s has the contrast that WCAG asks for", (color) => {
  const [red, green, blue] = [1, 3, 5]
    .map((start) => Number.parseInt(color.slice(start, start + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  expect(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)).toBeGreaterThanOrEqual(4.5);
});
