import type { Units } from "@tautline/document";
import type { ReadContext } from "../reading/reader.ts";
import type { Faults } from "./faults.ts";
import { PIXELS_PER, parseLength, parseQuantity, Scanner } from "./numbers.ts";
import type { Matrix } from "./transform.ts";
import type { Element } from "./xml/tree.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface ViewBox extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Page {
  readonly units: Units;
  /** The length of a pixel, in those units. */
  readonly pixel: number;
  /** In pixels. */
  readonly size: Size;
  /** From the page, in its units with y down, to the design. */
  readonly upright: Matrix;
  /** From user units to the page. */
  readonly fit: Matrix;
  /** What percentages refer to, in user units. */
  readonly viewport: Size;
}

/** What a browser gives a picture that states no size. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };

const DESIGN_UNITS = new Map<string | undefined, Units>([
  ["mm", "mm"],
  ["q", "mm"],
  ["cm", "cm"],
  ["m", "m"],
  ["in", "in"],
  ["ft", "ft"],
  ["pt", "pt"],
  ["pc", "pt"],
]);

export function viewBoxOf({ attributes, line }: Element, faults: Faults): ViewBox | undefined {
  if (attributes.viewBox === undefined) return undefined;
  const list = new Scanner(attributes.viewBox);
  const box = { x: list.number(), y: list.number(), width: list.number(), height: list.number() };
  if (Object.values(box).every(Number.isFinite) && box.width > 0 && box.height > 0) return box;
  faults.add("viewBox", line);
  return undefined;
}

/** Fits a viewBox into a viewport, as the element's `preserveAspectRatio` asks. */
export function fitViewBox({ attributes }: Element, box: ViewBox, size: Size): Matrix {
  const rule = attributes.preserveAspectRatio ?? "";
  let [scaleX, scaleY] = [size.width / box.width, size.height / box.height];
  if (!rule.includes("none"))
    scaleX = scaleY = (rule.includes("slice") ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number =>
    rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
  const x = share("x") * (size.width - scaleX * box.width) - scaleX * box.x;
  const y = share("Y") * (size.height - scaleY * box.height) - scaleY * box.y;
  return [scaleX, 0, 0, scaleY, x, y];
}

/** The outermost element's true size. The page's lower left corner becomes the origin. */
export function pageOf(root: Element, faults: Faults, context: ReadContext): Page {
  const box = viewBoxOf(root, faults);
  const stated = [root.attributes.width, root.attributes.height];
  const named = stated.map((text) => parseQuantity(text)?.unit);
  const physical = DESIGN_UNITS.get(named[0]) ?? DESIGN_UNITS.get(named[1]);
  const units = physical ?? (named.includes("px") ? undefined : context.units) ?? "px";
  const pixelsPerUnit = physical ? (PIXELS_PER.get(physical) as number) : 1;
  if (units === "px") {
    context.notes.assume("The file gives no physical size, so it was read in pixels, at 96 to the inch.");
  } else if (physical && !box) {
    context.notes.assume(
      "The file has no viewBox, so its coordinates were read as pixels, at 96 to the inch.",
    );
  }

  let [width, height] = stated.map((text, axis) => {
    // A side in the design's own units skips the trip through pixels, which would round it.
    const side =
      named[axis] === units ? parseQuantity(text)?.value : (parseLength(text, 0) ?? 0) / pixelsPerUnit;
    if (text?.trim() && text !== "auto" && named[axis] !== "%" && !(side && side > 0))
      faults.add("length", root.line);
    return side && side > 0 ? side : undefined;
  });
  if (box) {
    width ??= height === undefined ? box.width : (height * box.width) / box.height;
    height ??= (width * box.height) / box.width;
  }
  const pixel = 1 / pixelsPerUnit;
  const size = {
    width: width === undefined ? DEFAULT_SIZE.width : width * pixelsPerUnit,
    height: height === undefined ? DEFAULT_SIZE.height : height * pixelsPerUnit,
  };
  const fit: Matrix =
    box && width && height ? fitViewBox(root, box, { width, height }) : [pixel, 0, 0, pixel, 0, 0];
  return { units, pixel, size, upright: [1, 0, 0, -1, 0, height ?? 0], fit, viewport: box ?? size };
}

/** What a percentage refers to in a length that has no direction. */
export function diagonalOf({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}
