import type { SurfaceSpec } from "@tautline/geometry";
import {
  geometryChanges,
  sameShape,
  sameStyleValue,
  shapeChanges,
  styleChanges,
} from "../compare/shape-changes.ts";
import type { Shape, Style, Units } from "../design.ts";
import { curvesOf } from "../geometry.ts";
import { mergeCurves } from "./curves.ts";
import { type Aspect, each, leadingSide, type Settle, type Three } from "./sides.ts";
import { mergeSurface } from "./surface.ts";

function mergeStyle(styles: Three<Style>, settle: Settle): Style {
  const maps = each(styles, (style) => new Map(Object.entries(style)));
  const fields = Object.keys({ ...styles.ours, ...styles.theirs }).flatMap((field) => {
    const values = each(maps, (map) => map.get(field));
    const value = values[leadingSide(values, sameStyleValue) ?? settle("style")];
    return value === undefined ? [] : [[field, value]];
  });
  return Object.fromEntries(fields);
}

/** Undefined stands for a shape that is not there. */
export function mergeShape(shapes: Three<Shape | undefined>, settle: Settle): Shape | undefined {
  const leading = leadingSide(shapes, (first, second) =>
    first && second ? sameShape(first, second) : first === second,
  );
  if (leading) return shapes[leading];
  const { base, ours, theirs } = shapes;
  if (!base || !ours || !theirs || [base, ours, theirs].some(({ unreadable }) => unreadable !== undefined)) {
    return shapes[settle("shape")];
  }
  if (!base.surface !== !ours.surface || !base.surface !== !theirs.surface) return shapes[settle("shape")];
  const all = { base, ours, theirs };
  const flag = (name: "hidden" | "locked"): boolean => !!(!base[name] === !ours[name] ? theirs : ours)[name];
  return {
    id: base.id,
    name: all[leadingSide(each(all, ({ name }) => name)) ?? settle("name")].name,
    style: mergeStyle(
      each(all, ({ style }) => style),
      settle,
    ),
    ...(flag("hidden") && { hidden: true }),
    ...(flag("locked") && { locked: true }),
    ...(base.surface
      ? {
          surface: mergeSurface(
            each(all, ({ surface }) => surface as SurfaceSpec),
            settle,
          ),
        }
      : { curves: mergeCurves(each(all, curvesOf), settle) }),
  };
}

/** What one side did, as far as it bears on a conflict. */
export function describeSide(
  base: Shape | undefined,
  side: Shape | undefined,
  aspect: Aspect,
  units: Units,
): string {
  if (!side) return "removed";
  if (!base) return "added";
  if (aspect === "name") return `renamed to “${side.name}”`;
  if (aspect === "style") return styleChanges(base.style, side.style).join(", ");
  return (aspect === "shape" ? shapeChanges : geometryChanges)(base, side, units, false).join(", ");
}
