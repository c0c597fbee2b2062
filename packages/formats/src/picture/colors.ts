const NAMED: Record<string, string> = { white: "#fff", black: "#000" };

/** Red, green and blue, from 0 to 255. Undefined for a colour whose notation is not read here. */
export function channelsOf(color: string): number[] | undefined {
  const name = color.toLowerCase();
  const text = Object.hasOwn(NAMED, name) ? (NAMED[name] as string) : name;
  const hex = /^#([\da-f]{3,8})$/.exec(text)?.[1];
  return hex
    ? (hex.length < 6 ? hex.replace(/./g, "$&$&") : hex).match(/../g)?.map((pair) => Number(`0x${pair}`))
    : /^rgba?\((\d+)[\s,]+(\d+)[\s,]+(\d+)/.exec(text)?.slice(1).map(Number);
}

/** From 0 to 1. */
function lightness(color: string): number | undefined {
  const channels = channelsOf(color);
  if (!channels) return undefined;
  const [red = 0, green = 0, blue = 0] = channels;
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

export function isDark(color: string): boolean {
  return (lightness(color) ?? 1) < 0.5;
}

export function inkOn(background: string): string {
  return isDark(background) ? "#e9edec" : "#1b2224";
}

export function isLostOn(background: string, color: string): boolean {
  return Math.abs((lightness(color) ?? Number.NaN) - (lightness(background) ?? 1)) < 0.06;
}

/** Keeps only what a colour is written with, so that no text can leave its attribute. */
export function asAttribute(color: string): string {
  return color.slice(0, 64).replace(/[^\w#(),.%/ -]/g, "");
}
