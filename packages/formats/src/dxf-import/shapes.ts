import { LIMITS, type ShapeInput, storableName, type Units, unitFactor } from "@tautline/document";
import { type CurveSpec, LIMITS as GEOMETRY_LIMITS, type Point } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import { type Affine, place, type Spline } from "./affine.ts";
import { DEFAULT_LAYER, type Look } from "./appearance.ts";
import type { Copy } from "./blocks.ts";
import { tooMany } from "./drawing.ts";
import type { Drawn } from "./entities/entity.ts";

interface Group {
  readonly name: string;
  readonly look: Look;
  readonly curves: Spline[];
}

/** Heights within this share of the drawing's size are rounding. */
const FLAT = 1e-9;

/** An entity is a shape. Those of one copy of a block, or of one shape of ours, stay together if they look alike. */
export class Shapes {
  #groups: Group[] = [];
  readonly #shared = new Map<string, Group>();

  add({ curves, label, shape }: Drawn, map: Affine, look: Look, copy: Copy | undefined): void {
    const isShared = copy !== undefined || shape?.number !== undefined;
    const key = isShared ? `${copy?.number} ${shape?.number} ${keyOf(look)} ${shape?.name}` : undefined;
    let group = key === undefined ? undefined : this.#shared.get(key);
    if (!group) {
      // The names of anonymous blocks start with a star.
      const kind = copy ? copy.block.replace(/^\*.*/s, "Block") : label;
      const name = shape?.name || (look.layer.name === DEFAULT_LAYER ? kind : look.layer.name);
      group = { name, look, curves: [] };
      this.#groups.push(group);
      if (key !== undefined) this.#shared.set(key, group);
    }
    for (const curve of curves) group.curves.push(place(map, curve));
  }

  finish(units: Units, notes: Notes): ShapeInput[] {
    if (shapeCount(this.#groups) > LIMITS.shapes) {
      this.#groups = byLook(this.#groups);
      if (shapeCount(this.#groups) > LIMITS.shapes) throw tooMany("layers and colours", LIMITS.shapes);
      const limit = LIMITS.shapes.toLocaleString("en");
      notes.change(() => `Joined the entities of each layer and colour, as a design holds ${limit} shapes.`);
    }
    const toSpec = isFlat(this.#groups) ? inPlane : (spline: Spline): CurveSpec => spline;
    const shapes: ShapeInput[] = [];
    for (const { name, look, curves } of this.#groups) {
      const { layer, color, lineweight } = look;
      const hidden = look.isSuppressed || layer.isOff;
      for (let from = 0; from < curves.length; from += LIMITS.curvesPerShape) {
        shapes.push({
          name: storableName(name),
          style: {
            ...(color && { stroke: color }),
            ...(lineweight > 0 && { strokeWidth: (lineweight / 100) * unitFactor("mm", units) }),
          },
          ...(hidden && { hidden }),
          ...(layer.isLocked && { locked: true }),
          curves: curves.slice(from, from + LIMITS.curvesPerShape).map(toSpec),
        });
        if (hidden) notes.change(sayHidden);
      }
    }
    return shapes;
  }
}

function sayHidden(count: number): string {
  return count === 1
    ? "Hid 1 shape that is invisible, off or frozen in the drawing."
    : `Hid ${count.toLocaleString("en")} shapes that are invisible, off or frozen in the drawing.`;
}

function keyOf({ layer, color, lineweight, isSuppressed }: Look): string {
  return `${color} ${lineweight} ${isSuppressed} ${layer.name.length} ${layer.name}`;
}

function shapeCount(groups: Group[]): number {
  return groups.reduce((sum, { curves }) => sum + Math.ceil(curves.length / LIMITS.curvesPerShape), 0);
}

function byLook(groups: Group[]): Group[] {
  const joined = new Map<string, Group>();
  for (const { look, curves } of groups) {
    const key = keyOf(look);
    const name = look.layer.name === DEFAULT_LAYER ? "Layer 0" : look.layer.name;
    const group = joined.get(key) ?? { name, look, curves: [] };
    joined.set(key, group);
    for (const curve of curves) group.curves.push(curve);
  }
  return [...joined.values()];
}

/** Also refuses coordinates that scaling has made too large. */
function isFlat(groups: Group[]): boolean {
  const [x0 = 0, y0 = 0] = groups[0]?.curves[0]?.points[0] ?? [];
  let [size, height, greatest] = [0, 0, 0];
  for (const { curves } of groups) {
    for (const { points } of curves) {
      for (const [x, y, z] of points) {
        size = Math.max(size, Math.abs(x - x0), Math.abs(y - y0));
        height = Math.max(height, Math.abs(z));
        greatest = Math.max(greatest, Math.abs(x), Math.abs(y), height);
      }
    }
  }
  if (!(greatest <= GEOMETRY_LIMITS.magnitude)) {
    throw new FormatError(
      `The drawing reaches beyond the limit of ${GEOMETRY_LIMITS.magnitude}. Check its units and the scales of its blocks.`,
    );
  }
  return height <= FLAT * size;
}

function inPlane(spline: Spline): CurveSpec {
  return { ...spline, points: spline.points.map(([x, y]): Point => [x, y]) };
}
