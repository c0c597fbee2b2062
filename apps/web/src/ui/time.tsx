import type { ReactNode } from "react";

const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** An ISO time, in the reader's own zone and locale. */
export function Time({ value }: { value: string }): ReactNode {
  return <time dateTime={value}>{FORMAT.format(new Date(value))}</time>;
}
