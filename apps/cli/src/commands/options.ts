import { UNITS, type Units } from "@tautline/document";
import { INPUT_FORMATS, type InputName, type ReadOptions, type WriteOptions } from "@tautline/formats";
import { type Command, InvalidArgumentError, Option } from "commander";

/** The options of both commands, as Commander names them. */
export interface Options extends Omit<WriteOptions, "onProgress"> {
  readonly from?: InputName;
  readonly inputUnits?: Units;
  readonly points?: ReadOptions["points"];
  readonly fitTolerance?: number;
  readonly quiet?: boolean;
}

const POINTS: readonly NonNullable<Options["points"]>[] = ["through", "fit", "control"];
const SPACINGS: readonly NonNullable<Options["spacing"]>[] = ["parameter", "length"];

/** `Number` alone would also take blanks and hexadecimal. */
function decimal(text: string): number {
  return /^[\d.e+-]+$/i.test(text) ? Number(text) : Number.NaN;
}

export function positiveNumber(text: string): number {
  const value = decimal(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("It must be a number above 0, such as 0.01.");
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (value >= least && Number.isSafeInteger(value)) return value;
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** Leaves "Writing:" as the open group, for the command's own options. */
export function addSharedOptions(command: Command): Command {
  return command
    .option("-q, --quiet", "show errors only")
    .optionsGroup("Reading:")
    .addOption(choice("--from <format>", "the input's format, whatever its name", Object.keys(INPUT_FORMATS)))
    .addOption(choice("--input-units <units>", "the units of a file that names none; by default mm", UNITS))
    .addOption(
      choice(
        "--points <use>",
        "a point list becomes a spline through its points (the default), a fit, or control points",
        POINTS,
      ),
    )
    .option(
      "--fit-tolerance <T>",
      "how far a fit may pass from the points, in the input's units",
      positiveNumber,
    )
    .optionsGroup("Writing:")
    .addOption(choice("--units <units>", "the output's units; by default the input's", UNITS))
    .option(
      "-n, --count <N>",
      "CSV: samples on each curve, and each way across a surface",
      wholeNumberFrom(2),
    )
    .addOption(
      choice("--spacing <measure>", "CSV: what the samples are even in; by default parameter", SPACINGS),
    );
}
