import { FormatError } from "../format-error.ts";
import { formatOf, INPUT_FORMATS, type InputName, OUTPUT_FORMATS } from "../formats.ts";
import { decodeText } from "../text/decode.ts";

const SNIFFED_BYTES = 4096;

const OPENINGS: readonly [RegExp, InputName][] = [
  [/^<(\?xml|!--|!doctype svg|(\w+:)?svg)/i, "svg"],
  [/^\{\s*"/, "tautline"],
  [/^(AutoCAD Binary DXF|AC1\d{3}|999[ \t]*[\r\n]+[^\d\s]|0\s+SECTION\s)/, "dxf"],
];

/** By the file's name; by its content where the name is missing, unknown, or as vague as ".txt". */
export function recognise(bytes: Uint8Array, fileName: string): InputName {
  const named = formatOf(INPUT_FORMATS, fileName);
  if (named && named !== "points") return named;
  const opening = decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  const found = OPENINGS.find(([pattern]) => pattern.test(opening))?.[1] ?? named;
  if (found) return found;
  const written = formatOf(OUTPUT_FORMATS, fileName);
  if (!written) return "points";
  const readable = Object.values(INPUT_FORMATS).map(({ label }) => label);
  throw new FormatError(
    `${OUTPUT_FORMATS[written].label} can be exported but not imported. These can: ${readable.join(", ")}.`,
  );
}
