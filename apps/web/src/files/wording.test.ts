import { expect, test } from "vitest";
import { safeFileName } from "./download.ts";
import { bytesText, deviationText } from "./wording.ts";

test.each([
  ["Hull 2", "Hull 2.svg"],
  ['../a\\b: "c"?', "a b c.svg"],
  ["...", "Design.svg"],
  ["CON", "_CON.svg"],
  ["a\u202egpj\n.", "a gpj.svg"],
  ["🛶".repeat(100), `${"🛶".repeat(56)}.svg`],
])("the file of %j is named %j", (title, name) => {
  expect(safeFileName(title, ".svg")).toBe(name);
});

test("a deviation is never understated", () => {
  expect([0, 0.01, 0.00431, 0.0999].map((deviation) => deviationText(deviation, "mm"))).toEqual([
    "Exact",
    "Within 0.01 mm",
    "Within 0.0044 mm",
    "Within 0.1 mm",
  ]);
});

test("a file's size has three digits", () => {
  expect([1, 999, 1234, 999_900].map(bytesText)).toEqual(["1 byte", "999 bytes", "1.23 kB", "1 MB"]);
});
