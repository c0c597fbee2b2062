import type { LiveDesign } from "@tautline/document";
import type { EditorState } from "../model/editor-model.ts";

export const ROW_HEIGHT = 28;

const sets = new WeakMap<readonly string[], ReadonlySet<string>>();

export function isSelected({ selection }: EditorState, id: string): boolean {
  const set = sets.get(selection) ?? new Set(selection);
  sets.set(selection, set);
  return set.has(id);
}

/** So that "bezier" finds "Bézier". */
function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The shapes whose names hold the query, from top to bottom. */
export function rowsOf(design: LiveDesign, query: string): string[] {
  const wanted = plain(query.trim());
  const rows = design.ids.toReversed();
  return wanted ? rows.filter((id) => plain(design.shape(id)?.name ?? "").includes(wanted)) : rows;
}

/** The rows from `from` to `to`, in that order, so that the last chosen is last. */
export function rowsBetween(rows: readonly string[], from: string | undefined, to: string): string[] {
  const [start, end] = [from === undefined ? -1 : rows.indexOf(from), rows.indexOf(to)];
  if (start < 0) return [to];
  return start <= end ? rows.slice(start, end + 1) : rows.slice(end, start + 1).reverse();
}

/** The row that a key goes to from row `at`, if it is such a key. */
export function rowAfterKey(key: string, at: number, count: number, page: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, at + step));
}
