import type { Scene } from "./scene.ts";

export interface Paint {
  readonly color: string;
  /** Black on the dark canvas, or white on the light one. */
  readonly lost: boolean;
}

const BLACKISH = 56;
const WHITISH = 240;
/** A colour picker makes a new colour on each frame. */
const MOST_REMEMBERED = 10_000;

const paints = new Map<string, Paint>();

/** A context reads any CSS colour, and gives it back as #rrggbb or rgba(). What is no colour leaves the ink. */
function channelsOf({ context, palette }: Scene, color: string): number[] {
  context.save();
  context.fillStyle = palette.ink;
  context.fillStyle = color;
  const read = context.fillStyle as string;
  context.restore();
  return read.startsWith("#")
    ? [...[1, 3, 5].map((at) => Number.parseInt(read.slice(at, at + 2), 16)), 1]
    : (read.match(/[\d.]+/g) ?? []).map(Number);
}

function mix(scene: Scene, color: string): Paint {
  const [red = 0, green = 0, blue = 0, alpha = 1] = channelsOf(scene, color);
  const isDark = (channelsOf(scene, scene.palette.canvas)[1] ?? 255) < 128;
  const lost = isDark ? Math.max(red, green, blue) <= BLACKISH : Math.min(red, green, blue) >= WHITISH;
  return { color: `rgba(${red}, ${green}, ${blue}, ${alpha})`, lost: lost && alpha > 0 };
}

/** A colour of the design, as a canvas is sure to accept it. */
export function paintOf(scene: Scene, color: string): Paint {
  const key = scene.palette.canvas + color;
  let paint = paints.get(key);
  if (!paint) {
    if (paints.size >= MOST_REMEMBERED) paints.clear();
    paint = mix(scene, color);
    paints.set(key, paint);
  }
  return paint;
}
