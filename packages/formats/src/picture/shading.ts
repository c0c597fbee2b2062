import type { Style } from "@tautline/document";
import { channelsOf } from "./colors.ts";
import type { Frame } from "./frame.ts";
import type { Sketch } from "./sketch.ts";

const CLAY = [122, 178, 170];

function baseColor({ fill, stroke }: Style): number[] {
  return channelsOf(fill ?? "") ?? channelsOf(stroke ?? "") ?? CLAY;
}

/** Some white is mixed in, so that even a black surface shows its form. */
function shade(base: number[], light: number): string {
  const digits = base.slice(0, 3).map((channel) => {
    const value = Math.min(255, channel * (0.25 + 0.7 * light ** 2) + 20 + 45 * light ** 6);
    return Math.round(value).toString(16).padStart(2, "0");
  });
  return `#${digits.join("")}`;
}

/** The facets of all the surfaces from back to front, so that near ones hide far ones. */
export function shadeSurfaces(sketches: Sketch[], frame: Frame): string {
  const paths = sketches
    .flatMap(({ facets = [], style }) => {
      const base = baseColor(style);
      return facets.map((facet) => ({ ...facet, color: shade(base, facet.light) }));
    })
    .sort((a, b) => a.depth - b.depth)
    .map(({ corners, color }) => {
      const pixels = Array.from(frame.place(corners), (value) => Math.round(value * 10) / 10);
      // The stroke closes the hairline cracks that smoothing leaves between facets.
      return `<path fill="${color}" stroke="${color}" d="M${pixels.join(" ")}z"/>`;
    });
  return paths.length > 0 ? `<g stroke-width=".6">${paths.join("")}</g>` : "";
}
