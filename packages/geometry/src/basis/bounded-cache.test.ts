import { expect, test } from "vitest";
import { BoundedCache } from "./bounded-cache.ts";

test("keeps what is in use and forgets the rest", () => {
  const cache = new BoundedCache(10_000, () => 1000);
  const computed = [];
  const get = (key) => cache.get(key, () => computed.push(key));
  for (let i = 0; i < 100; i++) {
    get("busy");
    get(`idle ${i}`);
  }
  expect(computed).toHaveLength(101);
  get("idle 99");
  get("idle 89");
  expect(computed.slice(101)).toEqual(["idle 89"]);
});
