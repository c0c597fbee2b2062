import { expect, test } from "vitest";
import { multiples, tickLabel, tickSteps } from "./ticks.ts";

test("ticks step by 1, 2 or 5 times a power of ten", () => {
  expect([56, 100, 101, 3, 0.011, 0.06].map((least) => tickSteps(least))).toEqual([
    { labelled: 100, fine: 10, decimals: 0 },
    { labelled: 100, fine: 10, decimals: 0 },
    { labelled: 200, fine: 50, decimals: 0 },
    { labelled: 5, fine: 1, decimals: 0 },
    { labelled: 0.02, fine: 0.005, decimals: 2 },
    { labelled: 0.1, fine: 0.01, decimals: 1 },
  ]);
});

test("labels show no rounding error and no negative zero", () => {
  expect(multiples(-0.25, 0.35, 0.1).map((value) => tickLabel(value, 1))).toEqual([
    "−0.2",
    "−0.1",
    "0",
    "0.1",
    "0.2",
    "0.3",
  ]);
  expect(tickLabel(-1e-9, 2)).toBe("0");
});

test("there are few multiples even where a step is lost in rounding", () => {
  expect(multiples(1e30, 1e30 + 1e15, 1).length).toBeLessThanOrEqual(2000);
  expect(multiples(0.2, 0.8, 1)).toEqual([]);
});
