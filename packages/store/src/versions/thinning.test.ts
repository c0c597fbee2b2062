import { expect, test } from "vitest";
import { surplusVersions } from "./thinning.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
// A Thursday at midnight, where the weeks of the epoch begin.
const NOW = Date.UTC(2026, 0, 1);

/** One every 20 minutes for 100 days, newest first. */
const all = Array.from({ length: 7200 }, (_, index) => ({
  createdAt: new Date(NOW - 1 - (index * HOUR) / 3),
}));

function thinned(versions, now) {
  const surplus = new Set(surplusVersions(versions, new Date(now)));
  return versions.filter((version) => !surplus.has(version));
}

test("all stay for a day, then one an hour, one a day, and one a week", () => {
  const ages = thinned(all, NOW).map(({ createdAt }) => (NOW - createdAt) / DAY);
  const between = (from, to) => ages.filter((age) => age >= from && age < to).length;
  expect([between(0, 1), between(1, 7), between(7, 30), between(35, 98)]).toEqual([72, 144, 23, 9]);
});

test("the last version of a spell of work stays for ever", () => {
  expect(thinned(all.slice(0, 20), NOW + 3650 * DAY)).toEqual([all[0]]);
});

test("thinning every few hours leaves what thinning once does", () => {
  const versions = all.slice(0, 1000);
  let kept = versions;
  let now = NOW;
  while (now < NOW + 25 * DAY) {
    now += 7.3 * HOUR;
    kept = thinned(kept, now);
  }
  expect(kept).toEqual(thinned(versions, now));
});
