import { expect, test } from "vitest";
import { parseLength } from "./length-text.ts";

test.each([
  ["12,5", "mm", 12.5],
  ["3 in", "mm", 76.2],
  ["1,5cm", "mm", 15],
  ['-2"', "cm", -5.08],
  ["1e3 MM ", "m", 1],
  ["1'", "in", 12],
])("reads %j in %s as %d", (text, units, length) => {
  expect(parseLength(text, units)).toBe(length);
});

test.each([
  ["", /Enter a length/],
  ["mm", /Enter a length/],
  ["1 2 mm", /Enter a length/],
  ["2 yards", /Use one of mm, cm/],
])("refuses %j", (text, advice) => {
  expect(() => parseLength(text, "mm")).toThrow(advice);
});
