/** Something that was left out, guessed or altered on the way in or out. */
export interface Note {
  readonly kind: "skipped" | "assumed" | "changed";
  /** A whole sentence, with the count in it. */
  readonly message: string;
  readonly count: number;
}

/** A file can name any number of unknown things. */
const MOST_NOTES = 50;

export class Notes {
  readonly #counts = new Map<string, { kind: Note["kind"]; count: number; say(count: number): string }>();

  /** Such as `skip("hatch", "hatches")`, for "Skipped 3 hatches." */
  skip(one: string, many = `${one}s`, count = 1): void {
    const isNew = !this.#counts.has(`skipped ${one}`);
    const names = isNew && this.#counts.size >= MOST_NOTES ? ["other item", "other items"] : [one, many];
    const say = (total: number): string =>
      `Skipped ${total.toLocaleString("en")} ${names[total === 1 ? 0 : 1]}.`;
    this.#add("skipped", `${names[0]}`, say, count);
  }

  assume(message: string): void {
    this.#add("assumed", message, () => message, 1);
  }

  /** Calls that say the same of a count of 1 are counted together. */
  change(say: (count: number) => string, count = 1): void {
    this.#add("changed", say(1), say, count);
  }

  list(): Note[] {
    return [...this.#counts.values()].map(({ kind, count, say }) => ({ kind, message: say(count), count }));
  }

  #add(kind: Note["kind"], name: string, say: (count: number) => string, count: number): void {
    const key = `${kind} ${name}`;
    this.#counts.set(key, { kind, say, count: count + (this.#counts.get(key)?.count ?? 0) });
  }
}

/** Such as "1,200 curves". */
export function counted(count: number, thing: string): string {
  return `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;
}
