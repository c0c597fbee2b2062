import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

const inRepository = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

test("a setting that is missing or empty takes its default", () => {
  const defaults = {
    port: 3000,
    host: "127.0.0.1",
    dataFolder: inRepository(".data"),
    people: { guests: true, signUp: true },
    proxies: 0,
  };
  expect(readSettings({})).toEqual(defaults);
  expect(readSettings({ PORT: "", HOST: "", TAUTLINE_DATA: "", DATABASE_URL: "" })).toEqual(defaults);
});

test("a relative data folder starts at the repository's root", () => {
  expect(readSettings({ TAUTLINE_DATA: "my/data" }).dataFolder).toBe(inRepository("my/data"));
  expect(readSettings({ TAUTLINE_DATA: "/srv/data" }).dataFolder).toBe("/srv/data");
});

test("PUBLIC_URL is read as an origin", () => {
  expect(readSettings({ PUBLIC_URL: "https://Example.com:443/" }).publicUrl).toBe("https://example.com");
});

test("guests and sign-up are switched apart, and proxies are counted", () => {
  expect(readSettings({ GUESTS: "OFF" }).people).toEqual({ guests: false, signUp: true });
  expect(readSettings({ SIGN_UP: "off" }).people).toEqual({ guests: true, signUp: false });
  expect(readSettings({ TRUSTED_PROXIES: "2" }).proxies).toBe(2);
});

test.each(["0.0.0.0", "::", "::1", "localhost"])("HOST may be %s", (host) => {
  expect(readSettings({ HOST: host }).host).toBe(host);
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "65536"],
  ["PORT", "-1"],
  ["PORT", "80.5"],
  ["HOST", "http://localhost"],
  ["HOST", "localhost:3000"],
  ["DATABASE_URL", "mysql://user:secret@localhost/tautline"],
  ["LOG_LEVEL", "loud"],
  ["GUESTS", "false"],
  ["SIGN_UP", "closed"],
  ["SMTP_URL", "user:secret@localhost:25"],
  ["MAIL_FROM", "Tautline"],
  ["TRUSTED_PROXIES", "true"],
  ["METRICS_TOKEN", "short"],
  ["PUBLIC_URL", "example.com"],
  ["PUBLIC_URL", "ftp://example.com"],
  ["PUBLIC_URL", "https://example.com/tautline"],
  ["PUBLIC_URL", "https://user:secret@example.com"],
])("refuses %s=%s by name, without repeating the value", (name, value) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(new RegExp(`^${name} must be [^\\n]+\\.$`));
  expect(read).not.toThrow(value);
});
