import { SaxesParser } from "saxes";
import { FormatError } from "../../format-error.ts";
import { FILE_LIMITS } from "../../limits.ts";
import type { Notes } from "../../notes.ts";
import { checkLimit } from "../limits.ts";
import { declareEntities } from "./entities.ts";

export interface Element {
  /** Without its prefix. Empty for an element of another namespace. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: Element | undefined;
  readonly children: Element[];
  readonly line: number;
  /** Kept only for `style` and `title`. */
  text: string;
}

export interface Tree {
  readonly root: Element;
  readonly byId: ReadonlyMap<string, Element>;
  readonly styleSheets: readonly Element[];
}

type Namespaces = Record<string, string | undefined>;

const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";
const STEP = 1 << 18;

export function parseTree(source: string, notes: Notes, onProgress: (share: number) => void): Tree {
  // Markup pasted from a page often has blank lines above it and no xmlns, which strict XML would refuse.
  const text = source.trimStart();
  const linesAbove = source.slice(0, source.length - text.length).replace(/[^\n]+/g, "").length;
  if (!text.startsWith("<")) {
    throw new FormatError(text ? "This is not SVG: it does not start with a tag." : "The file is empty.");
  }
  const parser = new SaxesParser();
  const line = (): number => parser.line + linesAbove;
  const byId = new Map<string, Element>();
  const styleSheets: Element[] = [];
  const scopes: Namespaces[] = [Object.create(null)];
  let root: Element | undefined;
  let current: Element | undefined;
  let tagLine = 1;
  let count = 0;

  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100);
    throw new FormatError(`The XML is broken (${cause}). Mend it, or save the file again.`, line());
  });
  parser.on("doctype", (doctype) => declareEntities(doctype, parser.ENTITIES, line, notes));
  parser.on("processinginstruction", ({ target }) => {
    if (target === "xml-stylesheet") notes.skip("external style sheet");
  });
  parser.on("opentagstart", () => {
    // The parser has read one character past the name, which may be a line break.
    tagLine = line() - Number(parser.column === 0);
  });
  parser.on("opentag", (tag) => {
    checkLimit(++count, FILE_LIMITS.elements, "elements", tagLine);
    checkLimit(scopes.length, FILE_LIMITS.nesting, "levels of nesting", tagLine);
    const attributes = tag.attributes as Record<string, string | undefined>;
    const scope = enterScope(scopes.at(-1) as Namespaces, attributes);
    scopes.push(scope);
    const name = svgName(tag.name, scope);
    if (!root && name !== "svg") {
      const found = `its outermost element is <${tag.name.slice(0, 40)}>`;
      throw new FormatError(`This is not SVG: ${found}, and not <svg> in the SVG namespace.`, tagLine);
    }
    const element: Element = { name, attributes, parent: current, children: [], line: tagLine, text: "" };
    current?.children.push(element);
    root ??= element;
    current = element;
    if (attributes.id && !byId.has(attributes.id)) byId.set(attributes.id, element);
    if (name === "style") styleSheets.push(element);
  });
  parser.on("closetag", () => {
    scopes.pop();
    current = current?.parent;
  });
  const keepText = (content: string): void => {
    if (current?.name === "style" || current?.name === "title") current.text += content;
  };
  parser.on("text", keepText);
  parser.on("cdata", keepText);

  for (let at = 0; at < text.length; at += STEP) {
    onProgress(at / text.length);
    parser.write(text.slice(at, at + STEP));
  }
  parser.close();
  // The parser refuses a document with no element.
  return { root: root as Element, byId, styleSheets };
}

/** The prefixes in force on an element. It also files an XLink reference under plain `href`. */
function enterScope(outer: Namespaces, attributes: Record<string, string | undefined>): Namespaces {
  let scope = outer;
  let link: string | undefined;
  for (const name in attributes) {
    if (name === "xmlns" || name.startsWith("xmlns:")) {
      if (scope === outer) scope = Object.create(outer);
      scope[name.slice("xmlns:".length)] = attributes[name];
    } else if (name.endsWith(":href")) link = name;
  }
  if (link && (scope[link.slice(0, -":href".length)] ?? XLINK) === XLINK)
    attributes.href ??= attributes[link];
  return scope;
}

function svgName(qualified: string, scope: Namespaces): string {
  const colon = qualified.indexOf(":");
  const prefix = qualified.slice(0, Math.max(colon, 0));
  const isSvg = scope[prefix] ? scope[prefix] === SVG : prefix === "" || prefix === "svg";
  return isSvg ? qualified.slice(colon + 1) : "";
}
