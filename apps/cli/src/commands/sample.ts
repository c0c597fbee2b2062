import type { Command } from "commander";
import { inputFormatsHelp } from "./formats-help.ts";
import { addSharedOptions, type Options } from "./options.ts";
import { runConversion } from "./run-conversion.ts";

const EXAMPLES = `
Examples:
  tautline sample cable.tautline.json --count 50
  tautline sample cam.dxf --spacing length --units in > cam.csv`;

export function addSample(program: Command): void {
  addSharedOptions(program.command("sample"))
    .description("print points along each curve, as CSV")
    .argument("<input>", "the file to read, or - for standard input")
    .addHelpText("after", `${inputFormatsHelp()}\n${EXAMPLES}`)
    .action((input: string, options: Options) => runConversion(input, "-", "csv", options));
}
