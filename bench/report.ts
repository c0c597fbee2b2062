import { cpus } from "node:os";

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))];
}

/** Three significant digits. */
export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function duration(milliseconds: number): string {
  return milliseconds < 1 ? `${figure(milliseconds * 1000)} µs` : `${figure(milliseconds)} ms`;
}

export function byteSize(bytes: number): string {
  const power = [3, 2, 1].find((candidate) => Math.abs(bytes) >= 1000 ** candidate) ?? 0;
  return `${figure(bytes / 1000 ** power)} ${["B", "kB", "MB", "GB"][power]}`;
}

export function verdict(bar: string, met: boolean): string {
  return `${bar}: ${met ? "met" : "MISSED"}`;
}

export function printMachine(): void {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
}

/** Prints a Markdown table's head, and returns a function that prints a row. */
export function startTable(...columns: string[]): (...cells: string[]) => void {
  const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  printRow(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
  return printRow;
}
