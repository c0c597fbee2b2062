import type { Version } from "./version-api.ts";

const CLOCK = new Intl.DateTimeFormat(undefined, { hour: "numeric", minute: "2-digit" });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "long" });

export interface Day {
  title: string;
  /** A named version stands alone; automatic ones that follow each other share a run. */
  runs: [Version, ...Version[]][];
}

export function clockTime({ createdAt }: Version): string {
  return CLOCK.format(new Date(createdAt));
}

/** Tells a version from the others, although automatic ones share their names. */
export function titleOf({ name, automatic, createdAt }: Version): string {
  return automatic ? `${name}, ${MOMENT.format(new Date(createdAt))}` : name;
}

function dayTitle(date: Date, now: Date): string {
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  if (date.toDateString() === now.toDateString()) return "Today";
  return date.toDateString() === yesterday.toDateString() ? "Yesterday" : DATE.format(date);
}

/** Groups versions, newest first, by the reader's own days. */
export function timeline(versions: readonly Version[], now: Date): Day[] {
  const days = new Map<string, Day>();
  for (const version of versions) {
    const title = dayTitle(new Date(version.createdAt), now);
    const day = days.get(title) ?? { title, runs: [] };
    days.set(title, day);
    const run = day.runs.at(-1);
    if (version.automatic && run?.[0].automatic) run.push(version);
    else day.runs.push([version]);
  }
  return [...days.values()];
}
