import type { Teammate, Teammates } from "./teammates.ts";

export interface Person {
  readonly key: string;
  readonly user: Teammate["user"];
  /** The Yjs client id of each tab that they have open. */
  readonly tabs: number[];
}

/** Everyone else, once each, in order of arrival. */
export function peopleOf(teammates: Teammates): Person[] {
  const people = new Map<string, Person>();
  for (const [id, { browser, user }] of teammates.store.getState()) {
    if (browser === teammates.browser) continue;
    const key = `${browser ?? id} ${user.name}`;
    if (!people.get(key)?.tabs.push(id)) people.set(key, { key, user, tabs: [id] });
  }
  return [...people.values()];
}

/** Follows the tab that the person points in, or stops following them. */
export function toggleFollowing({ following, store }: Teammates, { tabs }: Person): void {
  const tab = tabs.find((id) => store.getState().get(id)?.cursor.getState()) ?? tabs.at(-1);
  if (tab === undefined || tabs.some((id) => id === following.leader.getState())) following.stop();
  else following.start(tab);
}
