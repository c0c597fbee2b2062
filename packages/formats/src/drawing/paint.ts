import { colord, extend } from "colord";
import names from "colord/plugins/names";
import type { Notes } from "../notes.ts";

// Its types describe a CommonJS module, where an import gets the plugin itself.
extend([names as unknown as Parameters<typeof extend>[0][number]]);

export interface Paint {
  /** `#rrggbb`, the one notation that every program reads. */
  readonly hex: string;
  readonly opacity: number;
}

export const BLACK: Paint = { hex: "#000000", opacity: 1 };

/** Undefined if the text is no colour. */
export function parsePaint(text: string): Paint | undefined {
  if (text.toLowerCase() === "none") return { ...BLACK, opacity: 0 };
  const color = colord(text);
  return color.isValid() ? { hex: color.alpha(1).toHex(), opacity: color.alpha() } : undefined;
}

/** Undefined if it paints nothing. */
export function visiblePaint(text: string, ink: Paint, notes: Notes): Paint | undefined {
  const paint = parsePaint(text);
  if (paint) return paint.opacity > 0 ? paint : undefined;
  notes.change(
    (count) =>
      `Drew ${count.toLocaleString("en")} unknown ${count === 1 ? "colour" : "colours"} in plain ink.`,
  );
  return ink;
}
