import type { Names } from "./file/names.ts";
import type { DxfRecord } from "./file/record.ts";

/** Undefined is the theme's ink. */
type Color = string | undefined;

/** How an entity asks to be drawn. */
export interface Pen {
  readonly layer: string;
  readonly color: Color | typeof BY_LAYER | typeof BY_BLOCK;
  /** Hundredths of a millimetre, or one of the negative codes. */
  readonly lineweight: number;
  readonly isInvisible: boolean;
}

export interface Layer {
  readonly name: string;
  readonly color?: Color;
  readonly lineweight?: number;
  readonly isOff?: boolean;
  readonly isFrozen?: boolean;
  readonly isLocked?: boolean;
}

/** How it is drawn, once its layer and the INSERTs around it have had their say. */
export interface Look {
  readonly layer: Layer;
  readonly color: Color;
  /** Hundredths of a millimetre, or 0 for none. */
  readonly lineweight: number;
  /** Invisible or frozen, which also hides all that it inserts. A layer that is off does not. */
  readonly isSuppressed: boolean;
}

export const DEFAULT_LAYER = "0";
const [BY_BLOCK, INK, BY_LAYER] = [0, 7, 256] as const;
const [WEIGHT_BY_LAYER, WEIGHT_BY_BLOCK, HEAVIEST] = [-1, -2, 211];
const [FROZEN, LOCKED] = [1, 4];

export function readPen(record: DxfRecord, names: Names): Pen {
  const index = record.optional(62) ?? BY_LAYER;
  const isInherited = record.optional(420) === undefined && (index === BY_LAYER || index === BY_BLOCK);
  return {
    layer: names.read(record.text(8)).trim() || DEFAULT_LAYER,
    color: isInherited ? index : readColor(record),
    lineweight: record.optional(370) ?? WEIGHT_BY_LAYER,
    isInvisible: record.optional(60) === 1,
  };
}

export function readLayer(record: DxfRecord, names: Names): Layer {
  const flags = record.optional(70) ?? 0;
  return {
    name: names.read(record.text(2)).trim(),
    color: readColor(record),
    lineweight: record.optional(370),
    isOff: (record.optional(62) ?? INK) < 0,
    isFrozen: (flags & FROZEN) !== 0,
    isLocked: (flags & LOCKED) !== 0,
  };
}

/** `layers` is by names in capitals, and `insert` is the look of the INSERT that brought the entity. */
export function lookOf(pen: Pen, layers: ReadonlyMap<string, Layer>, insert?: Look): Look {
  const layer =
    insert && pen.layer === DEFAULT_LAYER
      ? insert.layer
      : (layers.get(pen.layer.toUpperCase()) ?? { name: pen.layer });
  let { lineweight } = pen;
  if (lineweight === WEIGHT_BY_LAYER) lineweight = layer.lineweight ?? 0;
  else if (lineweight === WEIGHT_BY_BLOCK) lineweight = insert?.lineweight ?? 0;
  return {
    layer,
    color: pen.color === BY_LAYER ? layer.color : pen.color === BY_BLOCK ? insert?.color : pen.color,
    lineweight: lineweight > 0 && lineweight <= HEAVIEST ? lineweight : 0,
    isSuppressed: pen.isInvisible || Boolean(layer.isFrozen || insert?.isSuppressed),
  };
}

function readColor(record: DxfRecord): Color {
  const trueColor = record.optional(420) ?? -1;
  const rgb = trueColor >= 0 ? trueColor & 0xffffff : indexedColor(Math.abs(record.optional(62) ?? INK));
  // White was chosen against a CAD program's black, and would be lost on a light page.
  return rgb === undefined || rgb === 0xffffff ? undefined : `#${rgb.toString(16).padStart(6, "0")}`;
}

const FIRST_COLORS = [
  0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0xffffff, 0x808080, 0xc0c0c0,
];
const BRIGHTNESS = [1, 0.65, 0.5, 0.3, 0.15];

/** The AutoCAD Color Index: 9 basic colours, 24 hues in 5 shades both strong and pale, and 6 greys. */
function indexedColor(index: number): number | undefined {
  if (!Number.isInteger(index) || index > 255) return undefined;
  if (index < 10) return FIRST_COLORS[index - 1];
  if (index >= 250) return Math.round(51 + 40.8 * (index - 250)) * 0x010101;
  const sixths = (Math.floor(index / 10) - 1) / 4;
  const brightness = 255 * (BRIGHTNESS[(index % 10) >> 1] as number);
  const saturation = index % 2 === 0 ? 1 : 0.5;
  return [5, 3, 1].reduce((rgb, offset) => {
    const place = (offset + sixths) % 6;
    const fall = Math.max(0, Math.min(place, 4 - place, 1));
    return rgb * 256 + Math.floor(brightness * (1 - saturation * fall));
  }, 0);
}
