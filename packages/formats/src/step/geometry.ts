import { real } from "../cad/real.ts";
import { isClosed, isRational, type Position, type Spline } from "../cad/spline.ts";
import { type Entities, list, logical, type Reference, record, text } from "./entities.ts";
import type { Patch } from "./patches.ts";

export function addPoint(entities: Entities, position: Position, name = ""): Reference {
  return entities.add("CARTESIAN_POINT", text(name), list(position.map(real)));
}

export function addAxes(entities: Entities): Reference {
  const direction = (...ratios: Position): Reference =>
    entities.add("DIRECTION", text(""), list(ratios.map(real)));
  const origin = addPoint(entities, [0, 0, 0]);
  return entities.add("AXIS2_PLACEMENT_3D", text(""), origin, direction(0, 0, 1), direction(1, 0, 0));
}

/** STEP names each knot once, and says how often it stands. */
function knotLists(knots: readonly number[]): [multiplicities: string, values: string] {
  const counts = new Map<number, number>();
  for (const knot of knots) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  return [list([...counts.values()]), list([...counts.keys()].map(real))];
}

export function addCurve(entities: Entities, spline: Spline, name: string): Reference {
  const points = list(spline.points.map((point) => addPoint(entities, point)));
  const crossesItself = logical(undefined);
  const curve = [`${spline.degree}`, points, ".UNSPECIFIED.", logical(isClosed(spline)), crossesItself];
  const knots = [...knotLists(spline.knots), ".UNSPECIFIED."];
  if (!isRational(spline)) return entities.add("B_SPLINE_CURVE_WITH_KNOTS", text(name), ...curve, ...knots);
  return entities.addComplex(
    record("BOUNDED_CURVE"),
    record("B_SPLINE_CURVE", ...curve),
    record("B_SPLINE_CURVE_WITH_KNOTS", ...knots),
    record("CURVE"),
    record("GEOMETRIC_REPRESENTATION_ITEM"),
    record("RATIONAL_B_SPLINE_CURVE", list(spline.weights.map(real))),
    record("REPRESENTATION_ITEM", text(name)),
  );
}

/** A patch has no seam, so it is closed in neither direction. */
export function addSurface(entities: Entities, { u, v, points, weights }: Patch): Reference {
  const net = list(points.map((row) => `\n${list(row.map((point) => addPoint(entities, point)))}`));
  const flags = [logical(false), logical(false), logical(undefined)];
  const surface = [`${u.degree}`, `${v.degree}`, net, ".UNSPECIFIED.", ...flags];
  const [[countsU, knotsU], [countsV, knotsV]] = [knotLists(u.knots), knotLists(v.knots)];
  const knots = [countsU, countsV, knotsU, knotsV, ".UNSPECIFIED."];
  if (weights.every((row) => row.every((weight) => weight === weights[0]?.[0]))) {
    return entities.add("B_SPLINE_SURFACE_WITH_KNOTS", text(""), ...surface, ...knots);
  }
  return entities.addComplex(
    record("BOUNDED_SURFACE"),
    record("B_SPLINE_SURFACE", ...surface),
    record("B_SPLINE_SURFACE_WITH_KNOTS", ...knots),
    record("GEOMETRIC_REPRESENTATION_ITEM"),
    record("RATIONAL_B_SPLINE_SURFACE", list(weights.map((row) => `\n${list(row.map(real))}`))),
    record("REPRESENTATION_ITEM", text("")),
    record("SURFACE"),
  );
}
