import { formatOf, OUTPUT_FORMATS, type OutputName } from "@tautline/formats";
import type { Command } from "commander";
import { UsageError } from "../failure.ts";
import { formatsHelp } from "./formats-help.ts";
import { addSharedOptions, choice, type Options, positiveNumber, wholeNumberFrom } from "./options.ts";
import { runConversion } from "./run-conversion.ts";

const EXAMPLES = `
Examples:
  tautline convert logo.svg logo.dxf --tolerance 0.001
  tautline convert wing.dat wing.step --input-units m --units mm
  tautline convert vase.tautline.json vase.stl --tolerance 0.02
  tautline convert - - --from dxf --to svg < cam.dxf > cam.svg`;

function outputFormat(path: string): OutputName {
  const format = formatOf(OUTPUT_FORMATS, path);
  if (format) return format;
  if (path === "-") {
    const names = Object.keys(OUTPUT_FORMATS).join(", ");
    throw new UsageError(`Standard output needs a format. Add --to with one of ${names}.`);
  }
  const extensions = Object.values(OUTPUT_FORMATS).flatMap(({ extensions }) => extensions);
  throw new UsageError(
    `The extension of ${path} names no format that Tautline writes. Use one of ${extensions.join(", ")}, or add --to.`,
  );
}

export function addConvert(program: Command): void {
  addSharedOptions(program.command("convert"))
    .description("convert a file to the format of the output's extension")
    .argument("<input>", "the file to read, or - for standard input")
    .argument("<output>", "the file to write, or - for standard output")
    .addOption(choice("--to <format>", "the output's format, whatever its name", Object.keys(OUTPUT_FORMATS)))
    .option(
      "-t, --tolerance <T>",
      "how far the output may stray from the shapes, in its own units; by default 0.01 mm, or for a mesh a share of each shape's size",
      positiveNumber,
    )
    .option("--title <text>", "the title inside the output; by default the input's name")
    .option("--pixels <N>", "PNG: pixels on the longer side", wholeNumberFrom(1))
    .option("--background <colour>", "PNG: such as '#ffffff'; by default transparent")
    .addHelpText("after", `${formatsHelp()}\n${EXAMPLES}`)
    .action((input: string, output: string, { to, ...options }: Options & { to?: OutputName }) =>
      runConversion(input, output, to ?? outputFormat(output), options),
    );
}
