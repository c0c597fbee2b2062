import type { Units } from "@tautline/document";
import type { Note } from "@tautline/formats";
import { createStore } from "zustand/vanilla";
import type { Reading } from "../work/jobs.ts";

/** A file that does not say all that is needed. */
export interface Question {
  readonly file: File;
  /** With every choice left open. */
  readonly first: Reading;
  /** What a point list is likely to be in. */
  readonly units: Units;
  /** With nothing, the file is left out. */
  answer(reading?: Reading): void;
}

export interface Report {
  /** Its place in the list. */
  readonly id: number;
  readonly name: string;
  readonly failed: boolean;
  readonly summary: string;
  readonly notes: readonly Note[];
  /** Scales what was taken for pixels to other units, and says whether it could. */
  retakeIn?(units: Units): boolean;
}

interface ImportState {
  readonly progress?: { readonly label: string; readonly share?: number; cancel?(): void };
  readonly question?: Question;
  /** They stay until they are dismissed. */
  readonly reports: readonly Report[];
}

export const importState = createStore<ImportState>(() => ({ reports: [] }));

export function addReports(added: readonly Omit<Report, "id">[]): void {
  importState.setState(({ reports }) => ({
    reports: [...reports, ...added.map((report, index) => ({ ...report, id: reports.length + index }))],
  }));
}

export function changeUnits(report: Report, { value, label }: { value: Units; label: string }): void {
  if (!report.retakeIn?.(value)) return;
  const notes = report.notes.filter(({ message }) => !message.includes("pixels"));
  const changed = {
    ...report,
    summary: `The file was taken to be in ${label.toLowerCase()}.`,
    notes,
    retakeIn: undefined,
  };
  importState.setState(({ reports }) => ({ reports: reports.with(report.id, changed) }));
}

const HANDED_OVER = "tautline:import-reports";

/** For the page that opens next, which calls `takeOverReports`. */
export function handOverReports(reports: readonly Omit<Report, "id">[]): void {
  try {
    sessionStorage.setItem(HANDED_OVER, JSON.stringify(reports));
  } catch {
    addReports(reports);
  }
}

export function takeOverReports(): void {
  try {
    addReports(JSON.parse(sessionStorage.getItem(HANDED_OVER) ?? "[]"));
    sessionStorage.removeItem(HANDED_OVER);
  } catch {
    // Without storage, nothing was handed over.
  }
}
