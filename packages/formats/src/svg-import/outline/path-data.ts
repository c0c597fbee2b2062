// Read here because the libraries for path data drop a whole path for one error, where SVG draws up to it.
import { Scanner } from "../numbers.ts";
import type { Position } from "../transform.ts";
import type { Pen } from "./pen.ts";

const ARGUMENT_COUNTS: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};

/** Draws a `d` attribute. False if it stopped at an error. */
export function drawPathData(data: string, pen: Pen): boolean {
  const scanner = new Scanner(data);
  if (!/^[mM]?$/.test(scanner.peek())) return data.trim() === "none";
  let command = "";
  let previous = "";
  let handle = pen.at;
  const values: [number, number, number, number, number, number, number] = [0, 0, 0, 0, 0, 0, 0];
  const point = (x: number, y: number): Position =>
    command >= "a" ? [pen.at[0] + x, pen.at[1] + y] : [x, y];
  const mirrored = (isSmooth: boolean): Position =>
    isSmooth ? [2 * pen.at[0] - handle[0], 2 * pen.at[1] - handle[1]] : pen.at;

  for (let next = scanner.peek(); next !== ""; next = scanner.peek()) {
    if (next >= "A") command = scanner.take();
    else if (previous === "z") return false;
    else if (previous === "m") command = command === "m" ? "l" : "L";
    const kind = command.toLowerCase();
    const count = ARGUMENT_COUNTS[kind];
    if (count === undefined) return false;
    for (let i = 0; i < count; i++) {
      values[i] = kind === "a" && (i === 3 || i === 4) ? scanner.flag() : scanner.number();
      if (!Number.isFinite(values[i])) return false;
    }
    const [a, b, c, d, e, f, g] = values;
    switch (kind) {
      case "m":
        pen.move(point(a, b));
        break;
      case "l":
        pen.draw(point(a, b));
        break;
      case "h":
        pen.draw([point(a, 0)[0], pen.at[1]]);
        break;
      case "v":
        pen.draw([pen.at[0], point(0, a)[1]]);
        break;
      case "c":
        handle = point(c, d);
        pen.draw(point(e, f), [point(a, b), handle]);
        break;
      case "s": {
        const first = mirrored(previous === "c" || previous === "s");
        handle = point(a, b);
        pen.draw(point(c, d), [first, handle]);
        break;
      }
      case "q":
        handle = point(a, b);
        pen.draw(point(c, d), [handle]);
        break;
      case "t":
        handle = mirrored(previous === "q" || previous === "t");
        pen.draw(point(a, b), [handle]);
        break;
      case "a":
        pen.arc(point(f, g), { radiusX: a, radiusY: b, degrees: c, large: d === 1, sweep: e === 1 });
        break;
      default:
        pen.close();
    }
    previous = kind;
  }
  return true;
}
