import { emptyBox, include, type Sketch } from "./sketch.ts";

/** Where a design lies in its picture. */
export interface Frame {
  width: number;
  height: number;
  /** Pixels to one of the design's units. */
  zoom: number;
  /** The design's coordinates as pixels, y down. */
  place(coordinates: Float64Array): Float64Array;
}

const MARGIN = 0.09;
/** A width beyond any coordinate would make the box's size overflow. */
const WIDEST_STROKE = 1e300;

export function frameAround(sketches: Sketch[], width: number, height: number): Frame {
  const ink = emptyBox();
  for (const { box, style } of sketches) {
    const reach = style.stroke === "none" ? 0 : Math.min(WIDEST_STROKE, style.strokeWidth ?? 0) / 2;
    include(ink, [box.minX - reach, box.minY - reach, box.maxX + reach, box.maxY + reach]);
  }
  const margins = 2 * MARGIN * Math.min(width, height);
  const fit = Math.min((width - margins) / (ink.maxX - ink.minX), (height - margins) / (ink.maxY - ink.minY));
  const zoom = Number.isFinite(fit) ? fit : 1;
  const [x, y] = [(ink.minX + ink.maxX) / 2, (ink.minY + ink.maxY) / 2];
  return {
    width,
    height,
    zoom,
    place: (coordinates) =>
      coordinates.map((value, at) =>
        at % 2 === 0 ? width / 2 + zoom * (value - x) : height / 2 - zoom * (value - y),
      ),
  };
}
