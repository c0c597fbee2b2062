import { vi } from "vitest";

/** Waits until the assertion holds. The time limit is there to end a hang. */
export function until<T>(assertion: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 10 });
}
