import { basename } from "node:path";
import {
  type Exported,
  exportFile,
  FormatError,
  formatOf,
  type Imported,
  INPUT_FORMATS,
  importFile,
  OUTPUT_FORMATS,
  type OutputName,
} from "@tautline/formats";
import { Failure, UsageError } from "../failure.ts";
import { inputName, readInput } from "../files/input.ts";
import { prepareOutput } from "../files/output.ts";
import { tell } from "../messages.ts";
import type { Options } from "./options.ts";

const BINARY_FORMATS: readonly OutputName[] = ["pdf", "png", "stl", "glb"];

async function read(path: string, options: Options): Promise<Imported> {
  const { from: format, inputUnits: units, points, fitTolerance: tolerance } = options;
  const fileName = path === "-" ? undefined : basename(path);
  try {
    return await importFile(await readInput(path), { fileName, format, units, points, tolerance });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const known = format ?? formatOf(INPUT_FORMATS, path) ?? formatOf(OUTPUT_FORMATS, path);
    const names = Object.keys(INPUT_FORMATS).join(", ");
    const hint = known
      ? ""
      : ` The format was guessed, for want of an extension that Tautline reads; --from can name it (${names}).`;
    throw new Failure(`Cannot read ${inputName(path)}. ${error.message}${hint}`);
  }
}

/** Options that were given, but change nothing for these formats. */
function idleOptions(options: Options, imported: Imported, format: OutputName): string[] {
  const { label, options: used } = OUTPUT_FORMATS[format];
  const offered = new Set(Object.values(OUTPUT_FORMATS).flatMap((other) => other.options));
  const idle = [...offered]
    .filter((name) => name in options && !used.includes(name))
    .map((name) => `--${name} makes no difference to this output (${label}).`);
  if (options.points && imported.format !== "points") idle.push("--points is only for a point list.");
  if (options.fitTolerance && options.points !== "fit")
    idle.push("--fit-tolerance is only for --points fit.");
  return idle;
}

function describeDeviation({ deviation, units }: Exported): string {
  return deviation === 0 ? "none, the shapes are exact" : `${Number(deviation.toPrecision(3))} ${units}`;
}

export async function runConversion(
  input: string,
  output: string,
  format: OutputName,
  options: Options,
): Promise<void> {
  const { label, options: used } = OUTPUT_FORMATS[format];
  if (output === "-" && process.stdout.isTTY && BINARY_FORMATS.includes(format)) {
    throw new UsageError(`A terminal cannot show ${label}. Name a file, or redirect the output.`);
  }
  const say = options.quiet ? (): void => {} : tell;
  const write = prepareOutput(output, input);

  const imported = await read(input, options);
  for (const { message } of imported.notes) say(`note: ${message}`);
  for (const message of idleOptions(options, imported, format)) say(`note: ${message}`);

  const stem = basename(input).replace(/(\.tautline)?\.[^.]*$/i, "");
  const title = options.title ?? (input === "-" || stem === "" ? undefined : stem);
  const exported = await exportFile(imported.design, format, { ...options, title }).catch((error) => {
    throw error instanceof FormatError ? new Failure(`Cannot write ${label}. ${error.message}`) : error;
  });
  await write(exported.bytes);
  for (const { message } of exported.notes) say(`note: ${message}`);
  if (used.includes("tolerance")) say(`deviation: ${describeDeviation(exported)}`);
}
