import { expect, test } from "vitest";
import { searchCommands } from "./search.ts";

const COMMANDS = [
  { label: "Hyperbolic Bézier", group: "Tools" },
  { label: "Bézier", group: "Tools" },
  { label: "Snap to grid", group: "View" },
  { label: "Grid", group: "View" },
  { label: "Zoom to 100%", group: "View" },
];

test.each([
  ["bezier", ["Bézier", "Hyperbolic Bézier"]],
  [" GRID ", ["Grid", "Snap to grid"]],
  ["gr sn", ["Snap to grid"]],
  ["view zoom", ["Zoom to 100%"]],
  ["100%", ["Zoom to 100%"]],
  ["grid bezier", []],
  ["(*", []],
])("%j finds %j", (query, labels) => {
  expect(searchCommands(COMMANDS, query).map(({ label }) => label)).toEqual(labels);
});
