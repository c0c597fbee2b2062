import type { Units } from "@tautline/document";
import { INPUT_FORMATS } from "@tautline/formats";
import { counted, extentText } from "../wording.ts";
import type { Progress, Reading } from "../work/jobs.ts";
import { runJob } from "../work/run-job.ts";
import { addReports, importState, type Report } from "./import-state.ts";

export interface Arrival {
  /** Of the files that could be read. There is at least one. */
  readonly readings: readonly Reading[];
  readonly firstName: string;
  /** One for each reading, and then one for each file that failed. */
  readonly reports: readonly Omit<Report, "id">[];
  readonly signal: AbortSignal;
  readonly onProgress: Progress;
}

export interface Destination {
  readonly units: Units;
  /** Takes all the files at once and sees to their reports, or rejects with the cause and takes none. */
  take(arrival: Arrival): Promise<unknown>;
}

export function lacksUnits({ notes }: Reading): boolean {
  return notes.some(({ kind, message }) => kind === "assumed" && message.includes("names no units"));
}

let queue: Promise<void> = Promise.resolve();

/** Reads the files, asks what they leave open, and hands them over. A later call waits for this one. */
export function importFiles(files: readonly File[], destination: Destination): void {
  queue = queue.then(() => run(files, destination));
}

export function chooseFiles(onChosen: (files: File[]) => void): void {
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = true;
  input.accept = Object.values(INPUT_FORMATS)
    .flatMap(({ extensions }) => extensions)
    .join();
  input.onchange = () => onChosen([...(input.files ?? [])]);
  input.click();
}

async function run(files: readonly File[], destination: Destination): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const begin = (label: string): Progress => {
    const show = (share?: number): void =>
      importState.setState({ progress: { label, share, cancel: () => controller.abort() } });
    show();
    return show;
  };
  const fail = (name: string, error: unknown): Omit<Report, "id"> => {
    return { name, failed: true, summary: (error as Error).message, notes: [] };
  };
  const taken: { name: string; reading: Reading }[] = [];
  const failures: Omit<Report, "id">[] = [];

  for (const file of files) {
    try {
      const input = { file, options: { fileName: file.name } };
      const first = await runJob("read", input, { signal, onProgress: begin(`Reading ${file.name}`) });
      const reading = await settle(file, first, destination.units);
      if (reading) taken.push({ name: file.name, reading });
    } catch (error) {
      failures.push(fail(file.name, error));
    }
  }

  const readings = taken.map(({ reading }) => reading);
  const [first] = taken;
  if (first && !signal.aborted) {
    const count = readings.reduce((sum, { design }) => sum + design.shapes.length, 0);
    const reports = [...taken.map(({ name, reading }) => reportOn(name, reading)), ...failures];
    const onProgress = begin(`Adding ${counted(count, "shape")}`);
    try {
      await destination.take({ readings, firstName: first.name, reports, signal, onProgress });
      failures.length = 0;
    } catch (error) {
      failures.push(fail(taken.length > 1 ? counted(taken.length, "file") : first.name, error));
    }
  }
  importState.setState({ progress: undefined });
  if (!signal.aborted) addReports(failures);
}

async function settle(file: File, first: Reading, units: Units): Promise<Reading | undefined> {
  if (first.format !== "points" && !lacksUnits(first)) return first;
  const reading = await new Promise<Reading | undefined>((answer) =>
    importState.setState({ progress: undefined, question: { file, first, units, answer } }),
  );
  importState.setState({ question: undefined });
  return reading;
}

function reportOn(name: string, { design, extent, notes }: Reading): Omit<Report, "id"> {
  const summary = `${counted(design.shapes.length, "shape")}, ${extentText(extent, design.units)}`;
  return { name, failed: false, summary, notes };
}
