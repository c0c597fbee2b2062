import { expect, onTestFinished, test, vi } from "vitest";
import { paced } from "./paced.ts";

test("a burst of calls costs one more load, which starts after them all", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let loads = 0;
  const load = paced(async () => ++loads, 1_000);
  expect(await load()).toBe(1);
  const burst = Promise.all(Array.from({ length: 50 }, load));
  await vi.advanceTimersByTimeAsync(999);
  expect(loads).toBe(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(new Set(await burst)).toEqual(new Set([2]));
});
