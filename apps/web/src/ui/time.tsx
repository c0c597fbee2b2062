import type { ReactNode } from "react";

const FIELDS = { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" } as const;
const THIS_YEAR = new Intl.DateTimeFormat(undefined, FIELDS);
const OTHER_YEAR = new Intl.DateTimeFormat(undefined, { ...FIELDS, year: "numeric" });

/** An ISO time, in the reader's own zone and locale. */
export function Time({ value }: { value: string }): ReactNode {
  const date = new Date(value);
  const format = date.getFullYear() === new Date().getFullYear() ? THIS_YEAR : OTHER_YEAR;
  return <time dateTime={value}>{format.format(date)}</time>;
}
