// Only flat rules with simple selectors are needed, and a full CSS parser would outweigh the whole reader.
import type { Notes } from "../../notes.ts";

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Compound {
  /** Each is a type, `.class` or `#id`, or `:root`. */
  readonly tests: readonly string[];
  /** Whether the compound before it must be its parent, and not just any ancestor. */
  readonly isChild: boolean;
}

export interface Selector {
  readonly compounds: readonly Compound[];
  readonly specificity: number;
}

export interface Rule {
  readonly selectors: readonly Selector[];
  readonly body: string;
}

const COMMENT = /\/\*.*?(?:\*\/|$)/gs;
const STRUCTURE = /"[^"\n]*"|'[^'\n]*'|[{};]/g;
const TEST = /\*|:root|[.#]?[\w\u0080-\uffff-]+/g;
const LONGEST_SELECTOR = 1000;

export function parseDeclarations(body: string): Declaration[] {
  const declarations: Declaration[] = [];
  for (const part of body.replace(COMMENT, "").split(";")) {
    const colon = part.indexOf(":");
    if (colon < 0) continue;
    const mark = part.search(/!\s*important/i);
    declarations.push({
      property: part.slice(0, colon).trim().toLowerCase(),
      value: part.slice(colon + 1, mark < 0 ? undefined : mark).trim(),
      important: mark >= 0,
    });
  }
  return declarations;
}

export function parseRules(sheet: string, notes: Notes): Rule[] {
  const text = `${sheet.replace(COMMENT, "").replace(/<!--|-->/g, "")}\n}`;
  const rules: Rule[] = [];
  let [depth, start, prelude] = [0, 0, ""];
  for (const { 0: mark, index } of text.matchAll(STRUCTURE)) {
    if (mark === "{" && depth++ === 0) {
      prelude = text.slice(start, index).trim();
    } else if (mark === "}" && depth > 0 && --depth === 0) {
      if (/^@media\s+(all|screen)$/.test(prelude) && !text.slice(start, index).includes("@")) {
        for (const rule of parseRules(text.slice(start, index), notes)) rules.push(rule);
      } else if (prelude.startsWith("@")) {
        if (!prelude.startsWith("@font-face")) notes.skip("CSS at-rule");
      } else {
        rules.push({ selectors: parseSelectors(prelude, notes), body: text.slice(start, index) });
      }
    } else if (mark === ";" && depth === 0) {
      if (text.slice(start, index).includes("@import")) notes.skip("external style sheet");
    } else continue;
    start = index + 1;
  }
  return rules;
}

function parseSelectors(list: string, notes: Notes): Selector[] {
  // The commas inside `:is(…)` and the like do not divide the list.
  return list
    .replace(/\([^()]*\)/g, "()")
    .split(",")
    .flatMap((text) => {
      const selector = text.length > LONGEST_SELECTOR ? undefined : parseSelector(text);
      if (!selector) notes.skip("CSS selector that is not supported", "CSS selectors that are not supported");
      return selector ?? [];
    });
}

function parseSelector(text: string): Selector | undefined {
  const words = text.match(/>|[^\s>]+/g) ?? [];
  const compounds: Compound[] = [];
  let specificity = 0;
  for (const [i, word] of words.entries()) {
    if (word === ">") continue;
    const parts: string[] = word.match(TEST) ?? [];
    if (parts.join("") !== word) return undefined;
    const tests = parts.filter((part) => part !== "*");
    for (const test of tests) specificity += test.startsWith("#") ? 1e6 : /^[.:]/.test(test) ? 1e3 : 1;
    compounds.push({ tests, isChild: words[i - 1] === ">" });
  }
  return compounds.length > 0 ? { compounds, specificity } : undefined;
}
