import type { PointRef } from "@tautline/document";

/** Point ids, by shape and then by curve. */
type PointSets = Map<string, Map<string, Set<string>>>;

const idSets = new WeakMap<readonly string[], Set<string>>();
const pointSets = new WeakMap<readonly PointRef[], PointSets>();

/** The list as a set, made once for each list. */
export function idsAmong(ids: readonly string[]): ReadonlySet<string> {
  const set = idSets.get(ids) ?? new Set(ids);
  idSets.set(ids, set);
  return set;
}

/** The list as nested sets, made once for each list. */
export function pointsAmong(points: readonly PointRef[]): PointSets {
  const known = pointSets.get(points);
  if (known) return known;
  const shapes: PointSets = new Map();
  for (const { shapeId, curveId, pointId } of points) {
    const curves = shapes.get(shapeId) ?? new Map<string, Set<string>>();
    shapes.set(shapeId, curves.set(curveId, (curves.get(curveId) ?? new Set<string>()).add(pointId)));
  }
  pointSets.set(points, shapes);
  return shapes;
}

export function isAmong(points: readonly PointRef[], { shapeId, curveId, pointId }: PointRef): boolean {
  return pointsAmong(points).get(shapeId)?.get(curveId)?.has(pointId) ?? false;
}
