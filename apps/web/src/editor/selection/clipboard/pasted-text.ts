import { type DesignInput, designSchema, EditError, LIMITS } from "@tautline/document";

/** Shapes copied from Tautline. They are read at once, without the worker, so that a paste never waits. */
export function pastedDesign(text: string): DesignInput | undefined {
  if (!/^\s*\{/.test(text) || !text.includes('"tautline"')) return undefined;
  if (text.length > LIMITS.designBytes) {
    throw new EditError(
      `The clipboard holds more than ${LIMITS.designBytes / 2 ** 20} MB, too much to paste.`,
    );
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new EditError("The design on the clipboard is cut short or is not valid JSON.");
  }
  const result = designSchema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [(typeof result.error.issues)[number]];
  throw new EditError(`The design on the clipboard cannot be read: ${path.join(".")}: ${message}`);
}

/** Any other text, as a file to import. */
export function pastedFile(text: string): File {
  const trimmed = text.trim();
  // The text is UTF-8 by now, whatever it declares, and the mark says so.
  if (trimmed.startsWith("<")) return new File(["\ufeff", trimmed], "Pasted drawing.svg");
  if (/^0\s+SECTION\s/m.test(trimmed.slice(0, 1000))) return new File(["\ufeff", text], "Pasted drawing.dxf");
  if (/[\r\n]/.test(trimmed) && /\d/.test(trimmed)) return new File([text], "Pasted points.txt");
  throw new EditError(
    "Only shapes copied from Tautline, SVG, rows of coordinates or a file can be pasted here.",
  );
}
