import { expect, test } from "vitest";
import { Buckets } from "./buckets.ts";

test("a bucket gives its burst, refills at its rate, and never holds more", () => {
  let now = 0;
  const buckets = new Buckets({ burst: 3, perMinute: 2 }, () => now);
  const takeFour = () => [1, 2, 3, 4].map(() => buckets.take("a"));
  expect(takeFour()).toEqual([0, 0, 0, 30]);
  expect(buckets.take("b")).toBe(0);
  now = 40_000;
  expect(takeFour()).toEqual([0, 20, 20, 20]);
  buckets.giveBack("a");
  expect(takeFour()).toEqual([0, 20, 20, 20]);
  now = 1e9;
  expect(takeFour()).toEqual([0, 0, 0, 30]);
});

test("a flood of keys pushes out idle ones, and not one that is still trying", () => {
  const buckets = new Buckets({ burst: 1, perMinute: 1 }, () => 0);
  buckets.take("idle");
  for (let key = 0; key < 60_000; key++) {
    if (key % 10_000 === 0) expect(buckets.take("busy")).toBe(key === 0 ? 0 : 60);
    buckets.take(String(key));
  }
  expect(buckets.take("idle")).toBe(0);
});
