import { LIMITS, storableName } from "@tautline/document";
import { FILE_LIMITS } from "../limits.ts";
import type { Notes } from "../notes.ts";
import type { Faults } from "./faults.ts";
import { checkLimit } from "./limits.ts";
import type { Subpath } from "./outline/pen.ts";
import { LISTED_SHAPES, listedOutline, MEASURED_SHAPES } from "./outline/shapes.ts";
import { degreeOf } from "./outline/spline.ts";
import type { Cascade } from "./style/cascade.ts";
import type { Properties } from "./style/values.ts";
import type { Element, Tree } from "./xml/tree.ts";

/** An element that is drawn. However often it is used, it is read once. */
export interface Part {
  readonly element: Element;
  readonly name: string | undefined;
  readonly declared: Properties;
  /** A group's children, or the one thing that a `use` refers to. */
  readonly contents: readonly Part[];
  readonly outline: readonly Subpath[] | undefined;
  readonly expanded: Totals;
}

/** With every `use` expanded. `characters` counts the attributes that are read again for each copy. */
type Totals = Record<"elements" | "shapes" | "points" | "depth" | "characters", number>;

const GROUPS = new Set(["svg", "g", "a", "switch", "symbol"]);
/** Elements that draw nothing where they stand. The empty name is that of other namespaces. */
const UNDRAWN =
  /^(|defs|symbol|style|title|desc|metadata|clipPath|mask|marker|pattern|filter|\w+Gradient|view|font|font-face|color-profile)$/;
/** The attributes that placing a copy does not read. */
const READ_ONCE = /^(d|points|style|class|id|href)$|:/;
const MOST_CHARACTERS = 4 * FILE_LIMITS.bytes;

/** Settles what is drawn, and refuses a file that would grow past the limits before anything is expanded. */
export function planDrawing(tree: Tree, cascade: Cascade, faults: Faults, notes: Notes): Part {
  const parts = new Map<Element, Part>();
  const entered = new Set<Element>();
  let pointsRead = 0;

  function plan(element: Element): Part {
    const { name, line } = element;
    entered.add(element);
    checkLimit(entered.size, FILE_LIMITS.nesting, "levels of nesting", line);
    const contents = (name === "use" ? targetOf(element) : childrenOf(element)).flatMap((inner) => {
      if (!entered.has(inner)) return parts.get(inner) ?? plan(inner);
      faults.add("cycle", line);
      return [];
    });
    entered.delete(element);

    const outline = LISTED_SHAPES.has(name) ? listedOutline(element, faults) : undefined;
    const declared = cascade.declared(element);
    const expanded = totalsOf(element, declared, outline, contents);
    if (outline) pointsRead += totalPoints(outline);
    checkLimit(Math.max(pointsRead, expanded.points), FILE_LIMITS.points, "control points", line);
    checkLimit(expanded.depth, FILE_LIMITS.nesting, "levels of nesting", line);
    checkLimit(expanded.elements, FILE_LIMITS.elements, "elements, counting each copy", line);
    checkLimit(expanded.shapes, LIMITS.shapes, "shapes, counting each copy", line);
    checkLimit(expanded.characters, MOST_CHARACTERS, "characters of attributes, counting each copy", line);
    const part = { element, name: nameOf(element), declared, contents, outline, expanded };
    parts.set(element, part);
    return part;
  }

  function targetOf({ attributes, line }: Element): Element[] {
    const reference = attributes.href?.trim() || "#";
    const isLocal = reference.startsWith("#");
    const target = isLocal ? tree.byId.get(reference.slice(1)) : undefined;
    if (!target) faults.add(isLocal ? "missing" : "external", line);
    return target && (target.name === "symbol" || !UNDRAWN.test(target.name)) ? [target] : [];
  }

  function childrenOf({ name, children }: Element): Element[] {
    if (!GROUPS.has(name)) {
      const animations = children.filter((child) => /^(animate|set$)/.test(child.name));
      if (animations.length > 0) notes.skip("animation", "animations", animations.length);
      return [];
    }
    const drawn = children.filter((child) => !UNDRAWN.test(child.name));
    const offered = drawn.filter(meetsConditions);
    if (name === "switch") return offered.slice(0, 1);
    if (offered.length < drawn.length) {
      const reason = "for another language or program";
      notes.skip(`element ${reason}`, `elements ${reason}`, drawn.length - offered.length);
    }
    return offered;
  }

  return plan(tree.root);
}

export function isContainer({ name }: Element): boolean {
  return GROUPS.has(name) || name === "use";
}

function meetsConditions({ attributes }: Element): boolean {
  const languages = attributes.systemLanguage?.split(",") ?? ["en"];
  return attributes.requiredExtensions === undefined && languages.some((tag) => /^en\b/i.test(tag.trim()));
}

function totalPoints(outline: readonly Subpath[]): number {
  return outline.reduce((sum, { segments }) => sum + 1 + segments.length * degreeOf(segments), 0);
}

function totalsOf(
  element: Element,
  declared: Properties,
  outline: Part["outline"],
  contents: readonly Part[],
): Totals {
  const totals = { elements: 1, shapes: 0, points: 0, depth: 1, characters: 0 };
  if (declared.display === "none" && element.name !== "symbol") return totals;
  totals.points = outline ? totalPoints(outline) : (MEASURED_SHAPES.get(element.name) ?? 0);
  totals.shapes = Number(totals.points > 0);
  for (const name in element.attributes) {
    if (!READ_ONCE.test(name)) totals.characters += element.attributes[name]?.length ?? 0;
  }
  for (const value of Object.values(declared)) totals.characters += value.length;
  for (const { expanded } of contents) {
    totals.elements += expanded.elements;
    totals.shapes += expanded.shapes;
    totals.points += expanded.points;
    totals.characters += expanded.characters;
    totals.depth = Math.max(totals.depth, expanded.depth + 1);
  }
  return totals;
}

function nameOf({ attributes, children, parent }: Element): string | undefined {
  const title = children.find(({ name }) => name === "title")?.text;
  // Illustrator writes what an id cannot hold as `_x31_`. The outermost id is a program's, not a person's.
  const id =
    parent &&
    attributes.id?.replace(/_x([\dA-F]{2,4})_/g, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
  const name = [attributes["inkscape:label"], title, parent && attributes["data-name"], id].find((text) =>
    text?.trim(),
  );
  return name && shapeName(name);
}

/** One line, of a length and of characters that a design can store. */
export function shapeName(text: string): string {
  const line = text.trim().replace(/\s+/g, " ");
  return storableName(line);
}
