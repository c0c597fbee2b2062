import { UNITS, type Units, unitFactor } from "@tautline/document";
import { OUTPUT_FORMATS, type OutputName, type WriteOptions } from "@tautline/formats";
import * as z from "zod";

const KEY = "tautline:export";

export const OUTPUT_NAMES = Object.keys(OUTPUT_FORMATS) as OutputName[];

/** What was last chosen, in any project. A stored value that makes no sense is dropped. */
const choicesSchema = z.object({
  format: z.enum(OUTPUT_NAMES).catch("svg"),
  /** Without them, the design's. */
  units: z.enum(UNITS).optional().catch(undefined),
  /** Without it, the format's default. */
  toleranceMm: z.number().positive().optional().catch(undefined),
  count: z.int().min(2).catch(100),
  spacing: z.enum(["parameter", "length"]).catch("parameter"),
  pixels: z.int().positive().catch(2048),
  background: z.string().optional().catch(undefined),
});

export type Choices = z.infer<typeof choicesSchema>;

export function loadChoices(): Choices {
  try {
    return choicesSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return choicesSchema.parse({});
  }
}

export function saveChoices(choices: Choices): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(choices));
  } catch {
    // Without storage, they last as long as the dialog.
  }
}

/** The options that the chosen format lists, and no others. */
export function optionsOf({ format, toleranceMm, ...choices }: Choices, own: Units): WriteOptions {
  const { options } = OUTPUT_FORMATS[format];
  const units = (options.includes("units") && choices.units) || own;
  const tolerance = toleranceMm && Number((toleranceMm * unitFactor("mm", units)).toPrecision(12));
  const all: WriteOptions = { ...choices, units, tolerance };
  return Object.fromEntries(options.map((name) => [name, all[name]]));
}
