import { expect, onTestFinished, test, vi } from "vitest";
import { collectInSlices } from "./in-slices.ts";

test("slow work is reported after the first slice and at the end, and can be stopped", () => {
  vi.useFakeTimers();
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => clock);
  onTestFinished(() => void vi.restoreAllMocks().useRealTimers());
  function* slow() {
    for (const letter of "abcdefg") {
      clock += 10;
      yield letter;
    }
  }

  const reports = [];
  collectInSlices(slow(), (letters, done) => reports.push([letters.join(""), done]));
  const stop = collectInSlices(slow(), () => stop());
  vi.runAllTimers();
  expect(reports).toEqual([
    ["abc", false],
    ["abcdefg", true],
  ]);
  expect(clock).toBe(10 * (7 + 3));
});
