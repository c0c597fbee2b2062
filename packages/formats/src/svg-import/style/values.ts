import { colord, extend } from "colord";
import names from "colord/plugins/names";
import { parseLength } from "../numbers.ts";

extend([names]);

/** Far longer than any colour. The colour library's patterns are not meant for long text. */
const LONGEST_COLOR = 80;
/** An inherited value is read again for every shape below it. */
const LONGEST_VALUE = 300;

/** A colour as hex, `none` or `currentcolor`, or `url(target)` with one of those after it. */
function readPaint(text: string): string | undefined {
  const end = text.indexOf(")");
  if (!/^url\(/i.test(text) || end < 0) return readColor(text);
  const target = text.slice("url(".length, end).replace(/["'\s]/g, "");
  return `url(${target})${readColor(text.slice(end + 1).trim()) ?? ""}`;
}

function readColor(source: string): string | undefined {
  // What follows the sRGB colour is the same colour for print.
  const text = (source.split(/icc-color|device-cmyk/, 1)[0] as string).trim().toLowerCase();
  if (text === "none" || text === "currentcolor" || /^#[\da-f]{6}$/.test(text)) return text;
  if (text.length > LONGEST_COLOR || text in Object.prototype) return undefined;
  const color = colord(text);
  return color.isValid() ? color.toHex() : undefined;
}

function readLength(text: string): string | undefined {
  return (parseLength(text, 1) ?? -1) >= 0 ? text : undefined;
}

function readOpacity(text: string): string | undefined {
  const share = parseLength(text, 1);
  return share === undefined ? undefined : String(Math.min(Math.max(share, 0), 1));
}

function readKeyword(text: string): string {
  return text.toLowerCase();
}

/** The properties that are read, each with what puts its value in a standard form or refuses it. */
const READERS = {
  fill: readPaint,
  stroke: readPaint,
  color: readColor,
  "stop-color": readColor,
  "stroke-width": readLength,
  opacity: readOpacity,
  "fill-opacity": readOpacity,
  "stroke-opacity": readOpacity,
  "stop-opacity": readOpacity,
  "font-size": readKeyword,
  "fill-rule": readKeyword,
  display: readKeyword,
  visibility: readKeyword,
  transform: readKeyword,
  "transform-origin": readKeyword,
  "transform-box": readKeyword,
  "vector-effect": readKeyword,
  "stroke-dasharray": readKeyword,
  "clip-path": readKeyword,
  mask: readKeyword,
  filter: readKeyword,
  marker: readKeyword,
  "marker-start": readKeyword,
  "marker-mid": readKeyword,
  "marker-end": readKeyword,
} as const;

export type Property = keyof typeof READERS;
export type Properties = Partial<Record<Property, string>>;

export function isProperty(name: string): name is Property {
  return Object.hasOwn(READERS, name);
}

/** Undefined if it is unreadable. A variable counts as its fallback. */
export function readValue(property: Property, source: string): string | undefined {
  const text = source.trim().slice(0, property === "transform" ? undefined : LONGEST_VALUE);
  if (/^(inherit|unset)$/i.test(text)) return "inherit";
  const hasFallback = text.startsWith("var(") && text.includes(",");
  return READERS[property](hasFallback ? text.slice(text.indexOf(",") + 1, -1).trim() : text);
}
