const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export const KEEP_ALL_MS = DAY;
export const LONGEST_PERIOD_MS = 7 * DAY;

/** Each period divides those above it, so thinning often leaves just what thinning once would. */
const TIERS = [
  { fromAge: 30 * DAY, period: LONGEST_PERIOD_MS },
  { fromAge: 7 * DAY, period: DAY },
  { fromAge: KEEP_ALL_MS, period: HOUR },
];

/**
 * Which automatic versions to drop, of a list that has the newest first. All stay for a day; then the
 * last of each hour for a week, of each day for 30 days, and of each week for ever.
 */
export function surplusVersions<Version extends { createdAt: Date }>(
  versions: Version[],
  now: Date,
): Version[] {
  const filled = new Set<string>();
  return versions.filter(({ createdAt }) => {
    const time = createdAt.getTime();
    // A period is thinned only once all of it is old enough.
    const endOf = (period: number): number => (Math.floor(time / period) + 1) * period;
    const tier = TIERS.find(({ fromAge, period }) => now.getTime() - endOf(period) >= fromAge);
    if (!tier) return false;
    const slot = `${tier.period}:${endOf(tier.period)}`;
    if (filled.has(slot)) return true;
    filled.add(slot);
    return false;
  });
}
