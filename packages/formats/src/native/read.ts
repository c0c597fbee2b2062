import { designSchema, parseArgument } from "@tautline/document";
import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { FormatError } from "../format-error.ts";
import type { Reader } from "../reading/reader.ts";
import { decodeText } from "../text/decode.ts";

/** Engines word a syntax error in their own ways, and some name no place. */
function refuseSyntax(text: string): never {
  function onError(code: ParseErrorCode, offset: number, _length: number, line: number): never {
    const words = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, " $&")
      .toLowerCase();
    const cause = offset >= text.trimEnd().length ? "it ends too soon" : words;
    throw new FormatError(`The file is not valid JSON: ${cause}.`, line + 1);
  }
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Anything else is its stack overflowing, on brackets that are never closed.
    if (error instanceof FormatError) throw error;
  }
  throw new FormatError("The file is not valid JSON.");
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuseSyntax(text);
  }
}

export const readNative: Reader = (bytes, { notes, units }) => {
  const json = parse(decodeText(bytes, { notes })) as { format?: unknown; units?: unknown } | null;
  if (json?.format !== "tautline") {
    throw new FormatError('This JSON is no Tautline design: it lacks "format": "tautline".');
  }
  if (json.units === undefined && !units) notes.assume("The file names no units, so they are taken as mm.");
  return parseArgument(designSchema, { ...json, units: json.units ?? units }, "design");
};
