import type { Design } from "../design.ts";
import { restackedIds } from "./align.ts";
import { conversionBetween, convertShape, describeUnits } from "./conversion.ts";
import { shapeChanges } from "./shape-changes.ts";

export interface Difference {
  /** The shape's, or "" for a change of units. */
  id: string;
  name: string;
  status: "added" | "removed" | "changed";
  /** Such as "alpha 2 → 5, 3 points moved, largest deviation 4.2 mm". */
  summary: string;
}

export function shapeIdsOf({ shapes }: Design): string[] {
  return shapes.map(({ id }) => id);
}

/**
 * What changed from one design to another: the units, then the shapes from the top down, then those that
 * were removed. Each is measured only when it is reached. Lengths are in the units of `after`.
 */
export function compareDesigns(before: Design, after: Design): Iterable<Difference> {
  return { [Symbol.iterator]: () => differences(before, after) };
}

function* differences(before: Design, after: Design): Generator<Difference> {
  const factor = conversionBetween(before, after);
  if (before.units !== after.units) {
    yield { id: "", name: "Units", status: "changed", summary: describeUnits(before, after, factor) };
  }
  const unmatched = new Map(before.shapes.map((shape) => [shape.id, shape]));
  const restacked = restackedIds(shapeIdsOf(before), shapeIdsOf(after));
  for (const shape of [...after.shapes].reverse()) {
    const { id, name } = shape;
    const earlier = unmatched.get(id);
    unmatched.delete(id);
    if (!earlier) {
      yield { id, name, status: "added", summary: "added" };
      continue;
    }
    const phrases = restacked.has(id) ? ["restacked"] : [];
    if (earlier !== shape)
      phrases.push(...shapeChanges(convertShape(earlier, factor), shape, after.units, true));
    if (phrases.length > 0) yield { id, name, status: "changed", summary: phrases.join(", ") };
  }
  for (const { id, name } of [...unmatched.values()].reverse()) {
    yield { id, name, status: "removed", summary: "removed" };
  }
}
