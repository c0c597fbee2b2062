import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as geometry from "./index.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const PAGE = read("../../../docs/geometry.md") + read("../../../docs/surface-geometry.md");
const EXAMPLES = [...PAGE.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

/** A number in an example must be right to the last digit shown, or to 1e-9 if it shows fewer than four decimals. */
function toMatcher(value) {
  if (typeof value === "number") {
    const decimals = `${value}`.split(".")[1]?.length ?? 0;
    return expect.closeTo(value, decimals < 4 ? 9 : decimals);
  }
  if (Array.isArray(value)) return value.map(toMatcher);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, toMatcher(part)]));
}

test.each(EXAMPLES)("example %# of the manual gives what it says", (code) => {
  const runnable = code
    .replace(/import (\{.*?\}) from "@tautline\/geometry"/s, "const $1 = geometry")
    .replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual(toMatcher($2));")
    .replace(/^(.*); \/\/ throws (.*)$/gm, "expect(() => $1).toThrow($2);");
  expect.hasAssertions();
  new Function("geometry", "expect", "toMatcher", runnable)(geometry, expect, toMatcher);
});

test("the manual names everything that the package exports", () => {
  expect(Object.keys(geometry).filter((name) => !new RegExp(`\`${name}[\`(]`).test(PAGE))).toEqual([]);
});
