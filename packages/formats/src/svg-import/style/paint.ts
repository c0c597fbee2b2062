import type { Style } from "@tautline/document";
import { FILE_LIMITS } from "../../limits.ts";
import type { Notes } from "../../notes.ts";
import type { Faults } from "../faults.ts";
import { DEFAULT_FONT_SIZE, parseLength } from "../numbers.ts";
import type { Matrix } from "../transform.ts";
import { diagonalOf, type Size } from "../viewport.ts";
import type { Element, Tree } from "../xml/tree.ts";
import type { Cascade } from "./cascade.ts";
import type { Properties, Property } from "./values.ts";

/** The properties in force on an element. */
export interface Computed {
  readonly inherited: Properties;
  /** Its own, times that of every group around it. */
  readonly opacity: number;
  readonly fontSize: number;
}

export const INITIAL: Computed = { inherited: {}, opacity: 1, fontSize: DEFAULT_FONT_SIZE };

const MARKERS: readonly Property[] = ["marker", "marker-start", "marker-mid", "marker-end"];
const INHERITED: ReadonlySet<string> = new Set<Property>([
  "fill",
  "stroke",
  "color",
  "stroke-width",
  "fill-opacity",
  "stroke-opacity",
  "fill-rule",
  "visibility",
  "stroke-dasharray",
  ...MARKERS,
]);
const BLACK = "#000000";
const GREY = "#808080";

export function inherit(outer: Computed, declared: Properties): Computed {
  const inherited = { ...outer.inherited };
  for (const [property, value] of Object.entries(declared)) {
    const defers = value === "inherit" || (property === "color" && value === "currentcolor");
    if (INHERITED.has(property) && !defers) inherited[property as Property] = value;
  }
  return {
    inherited,
    opacity: outer.opacity * share(declared.opacity),
    fontSize: parseLength(declared["font-size"], outer.fontSize, outer.fontSize) ?? outer.fontSize,
  };
}

export function isSet(value: string | undefined): boolean {
  return value !== undefined && value !== "none" && value !== "inherit";
}

function share(opacity: string | undefined): number {
  return isSet(opacity) ? Number(opacity) : 1;
}

function fade(color: string, opacity: number): string {
  if (color === "none") return color;
  const alpha = Math.round(opacity * Number.parseInt(color.slice(7) || "ff", 16));
  if (alpha === 0) return "none";
  return color.slice(0, 7) + (alpha === 255 ? "" : alpha.toString(16).padStart(2, "0"));
}

/** Turns SVG's paint into a shape's style, and notes what a style cannot hold. */
export class Painter {
  readonly #gradients = new Map<Element, string>();
  readonly #tree: Tree;
  readonly #cascade: Cascade;
  readonly #faults: Faults;
  readonly #notes: Notes;

  constructor(tree: Tree, cascade: Cascade, faults: Faults, notes: Notes) {
    this.#tree = tree;
    this.#cascade = cascade;
    this.#faults = faults;
    this.#notes = notes;
  }

  /** `matrix` is the one that scales the stroke. */
  style({ name, line }: Element, computed: Computed, matrix: Matrix, viewport: Size): Style {
    const { inherited, opacity, fontSize } = computed;
    const paint = (value: string, own: string | undefined): string =>
      fade(this.#color(value, inherited.color ?? BLACK, line), opacity * share(own));
    const fill = name === "line" ? "none" : paint(inherited.fill ?? BLACK, inherited["fill-opacity"]);
    const width = parseLength(inherited["stroke-width"], diagonalOf(viewport), fontSize) ?? 1;
    const stroke = width > 0 ? paint(inherited.stroke ?? "none", inherited["stroke-opacity"]) : "none";
    const style: Style = { fill, stroke };
    if (fill !== "none" && inherited["fill-rule"] === "evenodd") style.fillRule = "evenodd";
    if (MARKERS.some((marker) => isSet(inherited[marker]))) {
      this.#notes.skip("shape's markers", "shapes' markers");
    }
    if (stroke === "none") return style;

    const [a, b, c, d] = matrix;
    const area = Math.abs(a * d - b * c);
    style.strokeWidth = width * Math.sqrt(area);
    // The two sides are equal only where the matrix scales alike in every direction.
    if (a * a + b * b + c * c + d * d > 2.001 * area) {
      this.#change("stretched stroke", "an even width");
    }
    if (/[1-9]/.test(inherited["stroke-dasharray"] ?? "")) this.#change("dashed stroke", "a solid line");
    return style;
  }

  #change(what: string, result: string): void {
    this.#notes.change(
      (count) => `Gave ${count.toLocaleString("en")} ${what}${count === 1 ? "" : "s"} ${result}.`,
    );
  }

  #color(paint: string, current: string, line: number): string {
    if (!paint.startsWith("url(")) return paint === "currentcolor" ? current : paint;
    const end = paint.indexOf(")");
    const [target, fallback] = [paint.slice("url(".length, end), paint.slice(end + 1)];
    const server = this.#find(target);
    if (server?.name.endsWith("Gradient")) {
      this.#change("gradient", "a single colour");
      return this.#gradientColor(server);
    }
    if (server) this.#change("pattern", "a plain colour");
    else this.#faults.add(target.startsWith("#") ? "missing" : "external", line);
    return this.#color(fallback || (server ? GREY : "none"), current, line);
  }

  #find(reference: string | undefined): Element | undefined {
    return reference?.startsWith("#") ? this.#tree.byId.get(reference.slice(1)) : undefined;
  }

  /** The middle one of the stops that can be seen. A gradient with no stops borrows those it refers to. */
  #gradientColor(gradient: Element, depth = 0): string {
    const known = this.#gradients.get(gradient);
    if (known) return known;
    const stops = gradient.children.filter(({ name }) => name === "stop");
    const colors = stops
      .map((stop) => this.#cascade.declared(stop))
      .map(({ "stop-color": color, "stop-opacity": opacity }) =>
        fade(color?.startsWith("#") ? color : BLACK, share(opacity)),
      )
      .filter((color) => color !== "none");
    const model = stops.length === 0 && depth < FILE_LIMITS.nesting && this.#find(gradient.attributes.href);
    // Set first, so that a ring of references ends.
    this.#gradients.set(gradient, "none");
    const color = model
      ? this.#gradientColor(model, depth + 1)
      : (colors[(colors.length - 1) >> 1] ?? "none");
    this.#gradients.set(gradient, color);
    return color;
  }
}
