import type { Drawing } from "./drawing.ts";
import type { Vector } from "./segment.ts";

export interface PageLayout {
  /** The page's units to one of the drawing's. */
  readonly scale: number;
  /** In the page's units. */
  readonly width: number;
  readonly height: number;
  readonly yRuns: "up" | "down";
}

/**
 * Prints the coordinates of a drawing that is centred on a page. They count from the page's corner, so that
 * readers with single precision keep the detail of a drawing that lies far from its origin.
 */
export class Page {
  readonly layout: PageLayout;
  readonly #drawing: Drawing;
  readonly #decimals: number;
  readonly #margins: Vector;

  constructor(drawing: Drawing, layout: PageLayout) {
    const { width, height } = sizeOf(drawing, layout.scale);
    this.layout = layout;
    this.#drawing = drawing;
    this.#decimals = Math.min(100, Math.max(0, Math.ceil(-Math.log10(drawing.precision * layout.scale))));
    this.#margins = [(layout.width - width) / 2, (layout.height - height) / 2];
  }

  /** A number in the page's units. Below 1e21 it has no exponent, which PDF would not read. */
  number(value: number): string {
    const text = value.toFixed(this.#decimals);
    const short = this.#decimals > 0 && Math.abs(value) < 1e21 ? text.replace(/\.?0+$/, "") : text;
    return short === "-0" ? "0" : short;
  }

  length(value: number): string {
    return this.number(value * this.layout.scale);
  }

  point([x, y]: Vector): string {
    const { minX, minY, maxY } = this.#drawing.box;
    const { scale, yRuns } = this.layout;
    const [left, top] = this.#margins;
    const rise = yRuns === "up" ? y - minY : maxY - y;
    return `${this.number(left + scale * (x - minX))} ${this.number(top + scale * rise)}`;
  }
}

export function sizeOf({ box }: Drawing, scale: number): { width: number; height: number } {
  return { width: scale * (box.maxX - box.minX), height: scale * (box.maxY - box.minY) };
}
