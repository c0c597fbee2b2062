import { INPUT_FORMATS, type InputFormat, OUTPUT_FORMATS } from "@tautline/formats";

function table(heading: string, formats: Readonly<Record<string, Omit<InputFormat, "load">>>): string {
  const rows = Object.entries(formats).map(
    ([name, { label, extensions }]) => `  ${name.padEnd(10)}${label.padEnd(18)}${extensions.join(" ")}`,
  );
  return ["", heading, ...rows].join("\n");
}

export function inputFormatsHelp(): string {
  return table("Reads:", INPUT_FORMATS);
}

export function formatsHelp(): string {
  return `${inputFormatsHelp()}\n${table("Writes:", OUTPUT_FORMATS)}`;
}
