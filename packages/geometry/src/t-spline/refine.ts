import { intervalAt } from "../basis/basis.ts";
import { GeometryError } from "../error.ts";
import { SURFACE_LIMITS } from "../limits.ts";
import { readWithin } from "../spec/fields.ts";
import type { Direction, Interval, Surface, TSplineSpec } from "../surface/types.ts";
import { createTSpline } from "./create.ts";
import { bridge } from "./cutting.ts";
import { toTSpline } from "./from-tensor.ts";
import { moved, type Place } from "./lattice.ts";
import type { Layout } from "./layout.ts";
import { AXES, type Axis, axisOf, DIRECTIONS, otherAxis } from "./lines.ts";
import { readLayout } from "./read.ts";
import { resolve } from "./resolve.ts";
import { drawMesh } from "./rules.ts";
import { massOf, needsWeights } from "./shares.ts";

/**
 * The same surface with the face at (u, v) cut in two by a new knot in `direction`, by default the one in which
 * the face is longer in space. Control points keep their indices, and the new ones follow: the ends of the cut,
 * and any nearby without which the surface would move. A tensor is first converted by `toTSpline`.
 */
export function refineLocally(surface: Surface, u: number, v: number, direction?: Direction): Surface {
  const source = toTSpline(surface);
  const spec = source.spec as TSplineSpec;
  const layout = readLayout(spec.mesh);
  const { lines } = layout.lattice;
  const at = [readWithin("u", u, ...source.domain.u), readWithin("v", v, ...source.domain.v)];
  const [i, j] = AXES.map((axis) => lines[axis].starts[intervalAt(lines[axis].breaks, at[axis])]);
  const face = AXES.map((axis): Interval => {
    const [low, high] = layout.lattice.faceSides([i, j], axis);
    const [start, end] = source.domain[DIRECTIONS[axis]];
    return [Math.max(lines[axis].values[low], start), Math.min(lines[axis].values[high], end)];
  });
  const axis = direction === undefined ? longerAxis(source, face) : axisOf(direction);
  const knot = chooseKnot(lines[axis].values, face[axis], at[axis]);
  return createTSpline(cutAt(spec, layout, [i, j], axis, knot));
}

function longerAxis(surface: Surface, face: readonly Interval[]): Axis {
  const [alongU, alongV] = AXES.map((axis) => {
    const points = [0, 0.25, 0.5, 0.75, 1].map((t) => {
      const [u, v] = face.map(([low, high], i) =>
        Math.min(low + (high - low) * (i === axis ? t : 0.5), high),
      );
      return surface.point(u, v);
    });
    return points
      .slice(1)
      .reduce((sum, point, i) => sum + Math.hypot(...point.map((x, k) => x - points[i][k])), 0);
  });
  return alongU >= alongV ? 0 : 1;
}

/** The nearest quarter of the face, or a line near that. So no sliver is cut, and neighbouring cuts line up. */
function chooseKnot(values: readonly number[], [low, high]: Interval, near: number): number {
  const quarter = (high - low) / 4;
  const wanted = low + quarter * Math.min(Math.max(Math.round((near - low) / quarter), 1), 3);
  if (!(wanted > low && wanted < high)) {
    throw new GeometryError("face", `must be wide enough to cut, got ${low} to ${high}`);
  }
  const nearest = values.reduce((a, b) => (Math.abs(b - wanted) < Math.abs(a - wanted) ? b : a));
  return Math.abs(nearest - wanted) < quarter / 2 ? nearest : wanted;
}

/** Cuts the face that holds the cell after `cell` at a parameter inside it. */
function cutAt(
  spec: TSplineSpec,
  { mesh, lattice, profiles }: Layout,
  cell: Place,
  axis: Axis,
  knot: number,
): TSplineSpec {
  const { values, count, first, last } = lattice.lines[axis];
  const line = values.findIndex((value) => value >= knot);
  const isNew = values[line] !== knot;
  if (isNew && last - first + 1 >= SURFACE_LIMITS.pointsAlong) {
    const rule = `must have at most ${SURFACE_LIMITS.pointsAlong} lines with control points, but refining here needs another`;
    throw new GeometryError(`mesh.${DIRECTIONS[axis]}`, rule);
  }
  // A new line moves up those after it, on every lap of a closed direction.
  const renumber = (old: number): number => (isNew ? old + Math.floor((old - line) / count) + 1 : old);
  const widened = {
    ...mesh,
    [DIRECTIONS[axis]]: isNew ? values.toSpliced(line, 0, knot) : values,
    vertices: mesh.vertices.map((place) => place.with(axis, renumber(place[axis])) as [number, number]),
  };
  const refined = drawMesh(widened);
  const across = otherAxis(axis);
  const [low, high] = lattice.faceSides(cell, across);
  const foot = moved(moved(cell, axis, line), across, low);
  bridge(refined, foot, across, high);
  const blends = mesh.vertices.map((_, vertex) => {
    const knots = profiles.map(({ ofVertex }) => ofVertex[vertex].knots);
    return { knots: knots.with(axis, knots[axis].map(renumber)), mass: massOf(spec, vertex) };
  });
  const masses = resolve(refined, [spec.alpha ?? 0, spec.beta ?? 0], blends);
  return {
    ...spec,
    mesh: { ...widened, vertices: refined.vertices.map(([u, v]) => [u, v]), edges: refined.edges() },
    points: masses.map(({ point }) => point),
    ...((spec.weights || needsWeights(masses)) && { weights: masses.map(({ weight }) => weight) }),
  };
}
