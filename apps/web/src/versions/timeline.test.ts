import { expect, test } from "vitest";
import { timeline } from "./timeline.ts";

const at = (id, day, hour) => ({
  id,
  name: id,
  note: "",
  author: null,
  automatic: id.startsWith("auto"),
  createdAt: new Date(2026, 2, day, hour).toISOString(),
});

test("versions fall into local days, and a run of automatic ones ends at a name or at midnight", () => {
  const versions = [
    at("auto1", 1, 12),
    at("auto2", 1, 11),
    at("B", 1, 10),
    at("A", 1, 9),
    at("auto3", 1, 0),
    at("auto4", 0, 23),
    at("auto5", -1, 23),
  ];
  const days = timeline(versions, new Date(2026, 2, 1, 13));
  expect(days.map(({ title, runs }) => [title, runs.map((run) => run.map(({ id }) => id).join())])).toEqual([
    ["Today", ["auto1,auto2", "B", "A", "auto3"]],
    ["Yesterday", ["auto4"]],
    [expect.stringContaining("27"), ["auto5"]],
  ]);
});
