import { GeometryError } from "../error.ts";
import { LIMITS, SURFACE_LIMITS } from "../limits.ts";
import { addKnot, addVertex, extendEdges } from "./cutting.ts";
import { type Lattice, moved, type Place } from "./lattice.ts";
import { AXES } from "./lines.ts";
import { addMasses, type Mass, sharesOf } from "./shares.ts";

/** A term of the surface: a blending function, by its five lines along each axis, and what it multiplies. */
export interface Blend {
  readonly knots: readonly (readonly number[])[];
  readonly mass: Mass;
}

/**
 * Rewrites a sum of blending functions until each is the one that the mesh gives a vertex, after Sederberg
 * and others, "T-spline simplification and local refinement". A function that lacks a knot of the mesh is
 * split; where the mesh lacks a function's vertex or knot, it gains it. No line is ever added, so this ends,
 * at worst with the tensor product. Returns the mass of each vertex.
 */
export function resolve(lattice: Lattice, alphas: readonly number[], given: readonly Blend[]): Mass[] {
  for (let blends = given; ; ) {
    if (lattice.vertices.length > SURFACE_LIMITS.points) {
      throw new GeometryError(
        "points",
        `must number at most ${SURFACE_LIMITS.points}, but refining here needs more`,
      );
    }
    blends = splitAll(lattice, alphas, blends);
    if (supplyVertices(lattice, blends) || supplyKnots(lattice, blends)) continue;
    const masses: Mass[] = [];
    for (const blend of blends) masses[lattice.vertexAt(centreOf(blend))] = blend.mass;
    // A vertex that only lends a knot may have got no function. Joining it up sends it its neighbours' shares.
    const idle = lattice.vertices.filter((_, i) => !(masses[i]?.weight >= 1 / LIMITS.magnitude));
    if (idle.length === 0) return masses;
    if (!idle.some((place) => extendEdges(lattice, place))) {
      throw new GeometryError("weights", "must be greater to refine here: a new point would have none");
    }
  }
}

function centreOf({ knots }: Blend): Place {
  return [knots[0][2], knots[1][2]];
}

/** Splits until no function lacks a knot of the mesh. Equal functions are merged on the way. */
function splitAll(lattice: Lattice, alphas: readonly number[], blends: readonly Blend[]): Blend[] {
  const settled = new Map<string, Blend>();
  const add = (to: Map<string, Blend>, { knots, mass }: Blend): void => {
    const key = knots.join();
    to.set(key, { knots, mass: addMasses(to.get(key)?.mass, mass) });
  };
  for (let waiting = blends; waiting.length > 0; ) {
    const parts = new Map<string, Blend>();
    for (const blend of waiting) {
      const finer = split(lattice, alphas, blend);
      if (!finer) add(settled, blend);
      else for (const part of finer) add(parts, part);
    }
    waiting = [...parts.values()];
  }
  return [...settled.values()];
}

function split(lattice: Lattice, alphas: readonly number[], blend: Blend): Blend[] | undefined {
  const { knots, mass } = blend;
  for (const axis of AXES) {
    const [own, lines] = [knots[axis], lattice.lines[axis]];
    const lacking = lattice
      .knotLines(centreOf(blend), axis)
      .filter((line) => line > own[0] && line < own[4] && !own.includes(line));
    if (lacking.length === 0) continue;
    const finer = [...own, ...lacking].sort((a, b) => a - b);
    return sharesOf(lines, alphas[axis], own, finer).flatMap((share, i) => {
      const laps = finer[i + 2] - lines.wrap(finer[i + 2]);
      const part = finer.slice(i, i + 5).map((line) => line - laps);
      const weight = mass.weight * share;
      return weight > 0 ? [{ knots: knots.with(axis, part), mass: { point: mass.point, weight } }] : [];
    });
  }
  return undefined;
}

function supplyVertices(lattice: Lattice, blends: readonly Blend[]): boolean {
  const before = lattice.vertices.length;
  for (const blend of blends) addVertex(lattice, centreOf(blend));
  return lattice.vertices.length > before;
}

function supplyKnots(lattice: Lattice, blends: readonly Blend[]): boolean {
  const missing = blends.flatMap((blend) =>
    AXES.flatMap((axis) => {
      const met = lattice.knotLines(centreOf(blend), axis);
      const unmet = blend.knots[axis].filter((line) => !met.includes(line));
      return unmet.map((line) => ({ axis, place: moved(centreOf(blend), axis, line) }));
    }),
  );
  for (const { axis, place } of missing) addKnot(lattice, place, axis);
  return missing.length > 0;
}
