import { expect, onTestFinished, test, vi } from "vitest";
import { collectInSlices } from "./in-slices.ts";

test("slow work is reported slice by slice, whole and in order, and can be stopped", () => {
  vi.useFakeTimers();
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => clock);
  onTestFinished(() => void vi.restoreAllMocks().useRealTimers());
  function* slow() {
    for (const letter of "abcdefg") {
      clock += 5;
      yield letter;
    }
  }

  const reports = [];
  collectInSlices(slow(), (letters, done) => reports.push([letters.join(""), done]));
  const stop = collectInSlices(slow(), () => stop());
  vi.runAllTimers();
  expect(reports).toEqual([
    ["abc", false],
    ["abcdef", false],
    ["abcdefg", true],
  ]);
  expect(clock).toBe(5 * (7 + 3));
});
