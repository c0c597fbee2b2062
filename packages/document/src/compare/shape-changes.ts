import type { Shape, Style, Units } from "../design.ts";
import { curvesOf } from "../geometry.ts";
import { curveChanges } from "./curve-changes.ts";
import { sameCurves, sameNumber } from "./likeness.ts";
import { surfaceChanges } from "./surface-changes.ts";
import { partsInSpace, sameSurface } from "./surface-likeness.ts";
import { fromTo } from "./wording.ts";

const STYLE_NAMES = new Map([
  ["strokeWidth", "stroke width"],
  ["fillRule", "fill rule"],
]);

export function sameStyleValue(first: Style[string], second: Style[string]): boolean {
  return typeof first === "number" && typeof second === "number"
    ? sameNumber(first, second)
    : first === second;
}

export function styleChanges(before: Style, after: Style): string[] {
  const [old, present] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [from, to] = [old.get(field), present.get(field)];
    if (sameStyleValue(from, to)) return [];
    const numbers = typeof from === "number" && typeof to === "number";
    const change = numbers ? fromTo(from, to) : `${from ?? "default"} → ${to ?? "default"}`;
    return `${STYLE_NAMES.get(field) ?? field} ${change}`;
  });
}

function propertyChanges(before: Shape, after: Shape): string[] {
  const phrases = before.name === after.name ? [] : [`renamed from “${before.name}”`];
  phrases.push(...styleChanges(before.style, after.style));
  if (!before.hidden !== !after.hidden) phrases.push(after.hidden ? "hidden" : "shown");
  if (!before.locked !== !after.locked) phrases.push(after.locked ? "locked" : "unlocked");
  return phrases;
}

export function sameShape(first: Shape, second: Shape): boolean {
  if (propertyChanges(first, second).length > 0) return false;
  if (first.surface && second.surface)
    return sameSurface(partsInSpace(first.surface), partsInSpace(second.surface));
  return !first.surface && !second.surface && sameCurves(curvesOf(first), curvesOf(second));
}

export function geometryChanges(before: Shape, after: Shape, units: Units, measure: boolean): string[] {
  const [wasReadable, isReadable] = [before.unreadable === undefined, after.unreadable === undefined];
  if (wasReadable !== isReadable) return [isReadable ? "readable again" : "no longer readable"];
  if (before.surface && after.surface) return surfaceChanges(before.surface, after.surface, units, measure);
  if (before.surface || after.surface) return [after.surface ? "curves → surface" : "surface → curves"];
  return curveChanges(curvesOf(before), curvesOf(after), units, measure);
}

/** What happened to a shape, as phrases. Both must be in `units`. */
export function shapeChanges(before: Shape, after: Shape, units: Units, measure: boolean): string[] {
  return [...propertyChanges(before, after), ...geometryChanges(before, after, units, measure)];
}
