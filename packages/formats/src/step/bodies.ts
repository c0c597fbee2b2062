import { controlPointsOf, type Shape } from "@tautline/document";
import { createSurface, type SurfaceSpec, surfaceToNurbs } from "@tautline/geometry";
import { lineColor } from "../cad/color.ts";
import type { Position } from "../cad/spline.ts";
import { surfaceColor } from "../surfaces/color.ts";
import { facesOutward } from "../surfaces/facing.ts";
import { frameOf, weldingGap } from "../surfaces/frame.ts";
import { approximate } from "../surfaces/tolerance.ts";
import type { WriteContext } from "../writing/writer.ts";
import { type Entities, list, type Reference, text } from "./entities.ts";
import { toPatches } from "./patches.ts";
import { Sewing } from "./shells.ts";
import type { Styles } from "./styles.ts";

/** The default tolerance is kept between these shares of a surface's size. */
const DEFAULT = { finest: 1e-6, coarsest: 1e-4 };
/** The share of its size within which a mesh tells its outside. */
const ROUGH = 1e-2;

/** A design's surfaces: the closed ones as solids, and the open ones as sheets. */
export class Bodies {
  readonly solids: Reference[] = [];
  readonly sheets: Reference[] = [];
  /** In the design's units. */
  deviation = 0;
  readonly #entities: Entities;
  readonly #styles: Styles;
  readonly #scale: number;

  /** `scale` is the file's units to one of the design's. */
  constructor(entities: Entities, styles: Styles, scale: number) {
    this.#entities = entities;
    this.#styles = styles;
    this.#scale = scale;
  }

  add({ name, style }: Shape, spec: SurfaceSpec, context: WriteContext): void {
    const [entities, scale] = [this.#entities, this.#scale];
    const frame = frameOf(controlPointsOf({ surface: spec }));
    const [size, gap] = [frame.size, weldingGap(frame)];
    const tolerance =
      context.isToleranceChosen || size === 0
        ? context.tolerance
        : Math.min(Math.max(context.tolerance, DEFAULT.finest * size), DEFAULT.coarsest * size);
    const { patches, sameSense, deviation } = approximate(name, { ...context, tolerance }, (within) => {
      const surface = createSurface(spec);
      const nurbs = surfaceToNurbs(surface, within);
      const found = toPatches(nurbs.surface, gap);
      return { ...nurbs, patches: found, sameSense: found.length > 0 && facesOutward(surface, ROUGH * size) };
    });
    if (patches.length === 0) context.notes.skip("surface with no area", "surfaces with no area");
    this.deviation = Math.max(this.deviation, deviation);

    const sewing = new Sewing(entities, gap * scale);
    const place = ([x, y, z]: Position): Position => [x * scale, y * scale, z * scale];
    for (const patch of patches) {
      sewing.add({ ...patch, points: patch.points.map((row) => row.map(place)) }, name, sameSense);
    }
    const color = lineColor({ stroke: surfaceColor(style) });
    for (const { faces, closed } of sewing.shells()) {
      const shell = entities.add(closed ? "CLOSED_SHELL" : "OPEN_SHELL", text(name), list(faces));
      const body = closed
        ? entities.add("MANIFOLD_SOLID_BREP", text(name), shell)
        : entities.add("SHELL_BASED_SURFACE_MODEL", text(name), list([shell]));
      (closed ? this.solids : this.sheets).push(body);
      if (color) this.#styles.fill(body, color);
    }
  }
}
