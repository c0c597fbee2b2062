import { expect, test } from "vitest";
import { formatNumber, parseNumber, stepNumber } from "./number-text.ts";

test.each([
  ["2.5", 2.5],
  [" 2,5 ", 2.5],
  [",5", 0.5],
  ["7.", 7],
  ["−3", -3],
  ["+1e-3", 0.001],
])("reads %j as %d", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each(["", " ", "-", "two", "0x10", "1,000.5", "1,2,3", "1 2", "3mm", "NaN", "Infinity", "1e999"])(
  "refuses %j",
  (text) => {
    expect(parseNumber(text)).toBeUndefined();
  },
);

test.each([
  [0.1 + 0.2, "0.3"],
  [-12.34567, "-12.346"],
  [0.00012345, "0.000123"],
  [-0, "0"],
  [5.33e-15, "0"],
  [1e-9, "1e-9"],
  [1000, "1000"],
])("shows %d as %j", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [0.2, 0.1, 0.3],
  [1.1, -1, 0.1],
  [12.3456789, 1, 13.3456789],
])("steps %d by %d to %d", (value, change, sum) => {
  expect(stepNumber(value, change)).toBe(sum);
});
