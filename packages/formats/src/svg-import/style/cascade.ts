import type { Notes } from "../../notes.ts";
import type { Faults } from "../faults.ts";
import { checkLimit } from "../limits.ts";
import type { Element } from "../xml/tree.ts";
import { type Compound, parseDeclarations, parseRules, type Selector } from "./css.ts";
import { isProperty, type Properties, readValue } from "./values.ts";

/** Rules times elements can grow as the square of the file's size. */
const MOST_COMPARISONS = 30_000_000;
/** Sorting and applying a rule that matches takes as long as this many comparisons. */
const COST_OF_MATCH = 20;

interface Block {
  readonly normal: Properties;
  readonly important: Properties;
}

interface Entry extends Selector, Block {
  readonly order: number;
}

/** Finds what attributes, style sheets and `style` declare for an element, before inheritance. */
export class Cascade {
  /** Rules by the last test of their selector, so that an element meets only those that may match it. */
  readonly #entries = new Map<string, Entry[]>();
  readonly #features = new Map<Element, ReadonlySet<string>>();
  readonly #inline = new Map<string, Block>();
  readonly #faults: Faults;
  #comparisons = 0;

  constructor(styleSheets: readonly Element[], faults: Faults, notes: Notes) {
    this.#faults = faults;
    let order = 0;
    for (const { text, line } of styleSheets) {
      for (const { selectors, body } of parseRules(text, notes)) {
        const block = this.#readBlock(body, line);
        for (const selector of selectors) {
          const key = selector.compounds.at(-1)?.tests.at(-1) ?? "*";
          const entries = this.#entries.get(key) ?? [];
          entries.push({ ...selector, ...block, order: order++ });
          this.#entries.set(key, entries);
        }
      }
    }
  }

  declared(element: Element): Properties {
    const { attributes, line } = element;
    const properties: Properties = {};
    for (const name in attributes) this.#set(properties, name, attributes[name] ?? "", line);
    const blocks: Block[] = this.#matching(element);
    this.#comparisons += COST_OF_MATCH * blocks.length;
    if (attributes.style) {
      const block = this.#inline.get(attributes.style) ?? this.#readBlock(attributes.style, line);
      this.#inline.set(attributes.style, block);
      blocks.push(block);
    }
    for (const { normal } of blocks) Object.assign(properties, normal);
    for (const { important } of blocks) Object.assign(properties, important);
    return properties;
  }

  #readBlock(body: string, line: number): Block {
    const block: Block = { normal: {}, important: {} };
    for (const { property, value, important } of parseDeclarations(body)) {
      this.#set(important ? block.important : block.normal, property, value, line);
    }
    return block;
  }

  #set(properties: Properties, name: string, text: string, line: number): void {
    if (!isProperty(name) || text === "") return;
    const value = readValue(name, text);
    if (value === undefined) this.#faults.add("value", line);
    else properties[name] = value;
  }

  #matching(element: Element): Entry[] {
    if (this.#entries.size === 0) return [];
    return [...this.#featuresOf(element)]
      .flatMap((feature) => this.#entries.get(feature) ?? [])
      .filter(({ compounds }) => this.#matches(element, compounds, compounds.length - 1) === true)
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }

  /** "never" says that no ancestor can match either, which keeps the search from backtracking. */
  #matches(element: Element, compounds: readonly Compound[], index: number): boolean | "never" {
    const { tests, isChild } = compounds[index] as Compound;
    this.#comparisons += 1 + tests.length;
    checkLimit(this.#comparisons, MOST_COMPARISONS, "comparisons of CSS rules with elements");
    const features = this.#featuresOf(element);
    if (!tests.every((test) => features.has(test))) return false;
    if (index === 0) return true;
    for (let above = element.parent; above; above = above.parent) {
      const result = this.#matches(above, compounds, index - 1);
      if (result !== false || isChild) return result;
    }
    return "never";
  }

  #featuresOf(element: Element): ReadonlySet<string> {
    const known = this.#features.get(element);
    if (known) return known;
    const { id, class: classes } = element.attributes;
    const features = new Set(["*", element.name]);
    if (id) features.add(`#${id}`);
    if (!element.parent) features.add(":root");
    for (const name of classes?.match(/\S+/g) ?? []) features.add(`.${name}`);
    this.#features.set(element, features);
    return features;
  }
}
