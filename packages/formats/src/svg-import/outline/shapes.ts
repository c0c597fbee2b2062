import type { Faults } from "../faults.ts";
import { parseLength, Scanner } from "../numbers.ts";
import type { Position } from "../transform.ts";
import { diagonalOf, type Size } from "../viewport.ts";
import type { Element } from "../xml/tree.ts";
import { drawPathData } from "./path-data.ts";
import { Pen, type Subpath } from "./pen.ts";

/** Shapes that are the same in any viewport. */
export const LISTED_SHAPES: ReadonlySet<string> = new Set(["path", "polyline", "polygon"]);
/** Shapes whose lengths may be percentages, with the control points that each is counted as. */
export const MEASURED_SHAPES: ReadonlyMap<string, number> = new Map([
  ["line", 2],
  ["circle", 4],
  ["ellipse", 4],
  ["rect", 16],
]);

export function listedOutline({ name, attributes, line }: Element, faults: Faults): Subpath[] {
  const pen = new Pen();
  const isWhole =
    name === "path" ? drawPathData(attributes.d ?? "", pen) : drawPoints(attributes.points ?? "", pen);
  if (name === "polygon") pen.close();
  if (!isWhole) faults.add("data", line);
  else if (pen.subpaths.length === 0) faults.add("empty", line);
  return pen.subpaths;
}

function drawPoints(list: string, pen: Pen): boolean {
  const scanner = new Scanner(list);
  for (let count = 0; scanner.peek() !== ""; count++) {
    const point: Position = [scanner.number(), scanner.number()];
    if (!point.every(Number.isFinite)) return false;
    if (count === 0) pen.move(point);
    else pen.draw(point);
  }
  return true;
}

/** Reads an attribute in user units. Undefined if it is absent, `auto` or unreadable. */
export type LengthReader = (attribute: string) => number | undefined;

export function lengthsOf(element: Element, viewport: Size, fontSize: number, faults: Faults): LengthReader {
  return (attribute) => {
    const text = element.attributes[attribute];
    if (!text || text === "auto") return undefined;
    const isAcross = attribute === "width" || attribute.includes("x");
    const whole = attribute === "r" ? diagonalOf(viewport) : isAcross ? viewport.width : viewport.height;
    const length = parseLength(text, whole, fontSize);
    if (length === undefined) faults.add("length", element.line);
    return length;
  };
}

export function measuredOutline({ name, line }: Element, length: LengthReader, faults: Faults): Subpath[] {
  const pen = new Pen();
  const point = (x: string, y: string): Position => [length(x) ?? 0, length(y) ?? 0];
  if (name === "line") {
    pen.move(point("x1", "y1"));
    pen.draw(point("x2", "y2"));
    return pen.subpaths;
  }
  const [givenX, givenY] = name === "circle" ? [length("r")] : [length("rx"), length("ry")];
  const radii: Position = [givenX ?? givenY ?? 0, givenY ?? givenX ?? 0];
  const size = name === "rect" ? point("width", "height") : radii;
  const least = Math.min(...size);
  if (least <= 0) faults.add(least < 0 ? "size" : "empty", line);
  else if (name === "rect") drawRectangle(pen, point("x", "y"), size, radii);
  else drawEllipse(pen, point("cx", "cy"), radii);
  return pen.subpaths;
}

function drawQuarter(pen: Pen, corner: Position, to: Position): void {
  pen.draw(to, [corner], Math.PI / 2);
}

function drawEllipse(pen: Pen, [x, y]: Position, [rx, ry]: Position): void {
  pen.move([x + rx, y]);
  drawQuarter(pen, [x + rx, y + ry], [x, y + ry]);
  drawQuarter(pen, [x - rx, y + ry], [x - rx, y]);
  drawQuarter(pen, [x - rx, y - ry], [x, y - ry]);
  drawQuarter(pen, [x + rx, y - ry], [x + rx, y]);
}

function drawRectangle(pen: Pen, [left, top]: Position, [width, height]: Position, radii: Position): void {
  const [right, bottom] = [left + width, top + height];
  // A negative radius is an error, and counts as none given.
  const [wantedX, wantedY] = radii.map((radius) => (radius < 0 ? Math.max(...radii) : radius)) as Position;
  const isRound = wantedX > 0 && wantedY > 0;
  const [rx, ry] = isRound ? [Math.min(wantedX, width / 2), Math.min(wantedY, height / 2)] : [0, 0];
  pen.move([left + rx, top]);
  pen.draw([right - rx, top]);
  drawQuarter(pen, [right, top], [right, top + ry]);
  pen.draw([right, bottom - ry]);
  drawQuarter(pen, [right, bottom], [right - rx, bottom]);
  pen.draw([left + rx, bottom]);
  drawQuarter(pen, [left, bottom], [left, bottom - ry]);
  pen.draw([left, top + ry]);
  drawQuarter(pen, [left, top], [left + rx, top]);
}
