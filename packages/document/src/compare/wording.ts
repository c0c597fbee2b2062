export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function rounded(value: number, digits = 3): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** With as many digits as it takes to tell the two apart. */
export function fromTo(before: number, after: number): string {
  let digits = 3;
  while (digits < 17 && rounded(before, digits) === rounded(after, digits)) digits++;
  return `${rounded(before, digits)} → ${rounded(after, digits)}`;
}
