import { expect, test } from "vitest";
import { returnUrl } from "./return-path.ts";

const origin = "https://tautline.example";
const after = (next) => returnUrl({ origin, search: `?next=${encodeURIComponent(next)}` });

test("signing in returns to a page of this site", () => {
  expect(after("/p/abc?thread=1#top")).toBe(`${origin}/p/abc?thread=1#top`);
  expect(after("/.//other.example")).toBe(`${origin}//other.example`);
  expect(returnUrl({ origin, search: "" })).toBe(`${origin}/`);
});

test.each([
  "https://other.example/",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "https://tautline.example.other.example/",
  "javascript:void 0",
  `blob:${origin}/1`,
  "http://",
])("and never to %j", (next) => {
  expect(after(next)).toBe(`${origin}/`);
});
