export interface Color {
  /** Such as "#0a66ff". */
  readonly hex: string;
  /** From 0 to 1. */
  readonly opacity: number;
}

function pair(byte: number): string {
  return Math.round(byte).toString(16).padStart(2, "0");
}

function parseHex(text: string): Color | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (!digits) return undefined;
  const full = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  return { hex: `#${full.slice(0, 6)}`, opacity: Number.parseInt(full.slice(6) || "ff", 16) / 255 };
}

/** A canvas knows every name and notation, and reads each back as hex or as rgba(). */
function parseCss(text: string): Color | undefined {
  const context = globalThis.document?.createElement("canvas").getContext("2d");
  if (!context || !CSS.supports("color", text)) return undefined;
  // A gradient stays in place if the canvas refuses the text, as it does "inherit".
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  const read = String(context.fillStyle);
  const channels = /^rgba?\((.*)\)$/.exec(read)?.[1]?.split(",").map(Number);
  return channels
    ? { hex: `#${channels.slice(0, 3).map(pair).join("")}`, opacity: channels[3] ?? 1 }
    : parseHex(read);
}

/** Hex with or without its sign, or any other colour of CSS. */
export function parseColor(text: string): Color | undefined {
  const plain = text.trim().toLowerCase();
  return parseHex(plain) ?? parseCss(plain);
}

export function formatColor({ hex, opacity }: Color): string {
  const alpha = pair(opacity * 255);
  return alpha === "ff" ? hex : hex + alpha;
}
