import type { Notes } from "../notes.ts";

const MOST_LINES = 5;

/** What is skipped for each kind of fault, as one and as many. */
const SKIPPED = {
  data: ["path's data from its first error onward", "paths' data from the first error onward"],
  size: ["shape of negative size", "shapes of negative size"],
  empty: ["shape or subpath of no size", "shapes or subpaths of no size"],
  huge: ["shape with numbers out of range", "shapes with numbers out of range"],
  length: ["unreadable length", "unreadable lengths"],
  transform: ["unreadable transform", "unreadable transforms"],
  origin: ["transform origin that is not supported", "transform origins that are not supported"],
  viewBox: ["unreadable viewBox", "unreadable viewBoxes"],
  value: ["unreadable style value", "unreadable style values"],
  cycle: ["reference that contains itself", "references that contain themselves"],
  missing: ["reference to an id that is not in the file", "references to ids that are not in the file"],
  external: ["reference to another file", "references to other files"],
} as const;

export type Fault = keyof typeof SKIPPED;

/** Gathers the faults of each kind into one note, which names their first few lines. */
export class Faults {
  readonly #found = new Map<Fault, { count: number; lines: Set<number> }>();

  add(fault: Fault, line: number): void {
    const found = this.#found.get(fault) ?? { count: 0, lines: new Set() };
    this.#found.set(fault, found);
    found.count++;
    if (found.lines.size <= MOST_LINES) found.lines.add(line);
  }

  report(notes: Notes): void {
    for (const [fault, { count, lines }] of this.#found) {
      const first = [...lines].slice(0, MOST_LINES).sort((a, b) => a - b);
      const more = lines.size > MOST_LINES ? " and others" : "";
      const place = `(${lines.size > 1 ? "lines" : "line"} ${first.join(", ")}${more})`;
      const [one, many] = SKIPPED[fault];
      notes.skip(`${one} ${place}`, `${many} ${place}`, count);
    }
  }
}
