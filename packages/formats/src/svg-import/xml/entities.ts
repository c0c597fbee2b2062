import { FormatError } from "../../format-error.ts";
import { FILE_LIMITS } from "../../limits.ts";
import type { Notes } from "../../notes.ts";
import { checkLimit } from "../limits.ts";

const DECLARATION = /<!--.*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/gs;
const REFERENCE = /&([^\s&;]+);/;

/** Adds a DOCTYPE's entities to a parser's table. Each is expanded when it is used, and none is fetched. */
export function declareEntities(
  doctype: string,
  table: Record<string, string>,
  line: () => number,
  notes: Notes,
): void {
  const declared = new Map<string, string | undefined>();
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name && !declared.has(name) && !(name in table)) declared.set(name, double ?? single);
  }
  const expanded = new Map<string, string>();
  const checkSize = (size: number): void =>
    checkLimit(size, FILE_LIMITS.entityText, "characters from XML entities", line());

  function expand(name: string, depth: number): string {
    if (name.startsWith("#")) {
      const code = Number(`0${name.slice(1)}`);
      if (Number.isInteger(code) && code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    }
    const known = declared.has(name) ? expanded.get(name) : table[name];
    if (known !== undefined) return known;
    const label = `The XML entity "${name.slice(0, 40)}"`;
    if (!declared.has(name)) throw new FormatError(`${label} is not declared.`, line());
    if (depth > FILE_LIMITS.nesting) {
      throw new FormatError(`${label} contains itself, or is nested too deeply.`, line());
    }
    const value = declared.get(name);
    if (value === undefined) notes.skip("external XML entity", "external XML entities");
    else if (value.includes("<")) notes.skip("XML entity that holds markup", "XML entities that hold markup");
    let text = "";
    for (const [index, part] of (value ?? "").split(REFERENCE).entries()) {
      text += index % 2 === 0 ? part : expand(part, depth + 1);
      checkSize(text.length);
    }
    expanded.set(name, text);
    return text;
  }

  let added = 0;
  for (const name of declared.keys()) {
    const get = (): string => {
      const text = expand(name, 0);
      added += text.length;
      checkSize(added);
      return text;
    };
    Object.defineProperty(table, name, { get });
  }
}
