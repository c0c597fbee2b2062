import type { SyncLimits } from "@tautline/document";
import type { Access } from "@tautline/store";

/** Counts a server's sockets: in all, for each room and for each caller. */
export class Headcount {
  readonly #limits: SyncLimits;
  readonly #counts = new Map<string, number>();

  constructor(limits: SyncLimits) {
    this.#limits = limits;
  }

  /** Takes a place, and returns how to give it back. Returns nothing if there is none. */
  enter(projectId: string, { linkId, userId }: Access): (() => void) | undefined {
    const groups = [
      ["server", this.#limits.socketsPerServer],
      [`room ${projectId}`, this.#limits.socketsPerRoom],
      // The link comes first, because anyone who has one can start any number of sessions.
      [linkId ? `link ${linkId}` : `user ${userId}`, this.#limits.socketsPerCaller],
    ] as const;
    if (groups.some(([group, most]) => (this.#counts.get(group) ?? 0) >= most)) return undefined;
    const add = (amount: number): void => {
      for (const [group] of groups) {
        const count = (this.#counts.get(group) ?? 0) + amount;
        if (count > 0) this.#counts.set(group, count);
        else this.#counts.delete(group);
      }
    };
    add(1);
    return () => add(-1);
  }
}
