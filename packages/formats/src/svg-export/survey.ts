import crc from "crc-32";
import { SaxesParser, type SaxesTagNS } from "saxes";
import { FILE_LIMITS } from "../limits.ts";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
export const INKSCAPE_NAMESPACE = "http://www.inkscape.org/namespaces/inkscape";
export const DESIGN_NAMESPACE = "urn:tautline:design:1";

/** What one pass over an SVG finds. */
export interface Survey {
  /** A checksum of all that decides what is drawn. It detects accidents, and is no signature. */
  drawn: number;
  /** What each path is called, in order: Inkscape's label, and its title. */
  names: { label: string; title: string }[];
  embedded?: { fingerprint: string | undefined; parts: string[] };
}

const UNSEEN_ELEMENTS = new Set(["metadata", "title", "desc"]);
const UNSEEN_ATTRIBUTES = /^(id$|version$|role$|data-|aria-)/;

/** Undefined if the text is not well-formed XML, or is nested too deeply. */
export function surveySvg(text: string): Survey | undefined {
  const survey: Survey = { drawn: 0, names: [] };
  const parser = new SaxesParser({ xmlns: true, position: false });
  /** Each open element, with whether it is drawn and what takes the text inside it. */
  const open: { name: string; isDrawn: boolean; takeText?: (text: string) => void }[] = [];
  const count = (token: string): void => {
    survey.drawn = crc.str(token, survey.drawn);
  };

  parser.on("opentag", (tag) => {
    const parent = open.at(-1);
    if (open.length > FILE_LIMITS.nesting) parser.fail("nested too deeply");
    const isDrawn = (parent?.isDrawn ?? true) && tag.uri === SVG_NAMESPACE && !UNSEEN_ELEMENTS.has(tag.local);
    let takeText = parent?.takeText;
    // Editors add an empty `defs` to whatever they save.
    if (isDrawn && tag.local !== "defs") count(`${open.length}<${tag.local} ${attributesOf(tag)}>`);
    if (isDrawn && tag.local === "path") survey.names.push({ label: labelOf(tag), title: "" });
    const names = survey.names.at(-1);
    if (names && tag.local === "title" && parent?.isDrawn && parent.name === "path") {
      takeText = (title) => {
        names.title += title;
      };
    }
    if (tag.uri === DESIGN_NAMESPACE && tag.local === "design") {
      const parts: string[] = [];
      survey.embedded = { fingerprint: tag.attributes.fingerprint?.value, parts };
      takeText = (part) => parts.push(part.replace(/\s+/g, ""));
    }
    open.push({ name: tag.local, isDrawn, takeText });
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (content) => open.at(-1)?.takeText?.(content));
  parser.on("cdata", (content) => open.at(-1)?.takeText?.(content));
  parser.on("processinginstruction", ({ target }) => {
    if (target === "xml-stylesheet") count(target);
  });

  try {
    parser.write(text).close();
  } catch {
    return undefined;
  }
  return survey;
}

/** In one order and one spacing, and without those in a namespace, where editors keep their own state. */
function attributesOf({ attributes }: SaxesTagNS): string {
  return Object.values(attributes)
    .filter(({ uri, local }) => uri === "" && !UNSEEN_ATTRIBUTES.test(local))
    .map(({ local, value }) => `${local}="${value.replace(/[\s,]+/g, " ").trim()}"`)
    .sort()
    .join(" ");
}

function labelOf({ attributes }: SaxesTagNS): string {
  const all = Object.values(attributes);
  return all.find(({ uri, local }) => uri === INKSCAPE_NAMESPACE && local === "label")?.value ?? "";
}
