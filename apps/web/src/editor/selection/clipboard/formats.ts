import { type DesignInput, designSchema, EditError, LIMITS, type Units } from "@tautline/document";

interface PasteFormat {
  /** As in "Only … can be pasted". */
  readonly name: string;
  recognises(text: string): boolean;
  /** Throws an `EditError` that says what is wrong. `units` serve a format that has none of its own. */
  read(text: string, units: Units): DesignInput;
}

function readDesignText(text: string): DesignInput {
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

/** The first that recognises the text reads it. A new format is one more entry. */
const PASTE_FORMATS: readonly PasteFormat[] = [
  {
    name: "shapes copied from Tautline",
    recognises: (text) => text.startsWith("{") && text.includes('"tautline"'),
    read: readDesignText,
  },
];

export function readPasted(pasted: string, units: Units): DesignInput {
  if (pasted.length > LIMITS.designBytes) {
    throw new EditError(
      `The clipboard holds more than ${LIMITS.designBytes / 2 ** 20} MB, too much to paste.`,
    );
  }
  const text = pasted.trim();
  const format = PASTE_FORMATS.find(({ recognises }) => recognises(text));
  if (format) return format.read(text, units);
  throw new EditError(`Only ${PASTE_FORMATS.map(({ name }) => name).join(" or ")} can be pasted here.`);
}
