import { type Lattice, moved, type Place } from "./lattice.ts";
import { AXES, type Axis, otherAxis } from "./lines.ts";

const STEPS = [-1, 1] as const;

/** Draws an edge over a face, from a place on one side to the line of the other, with a vertex at each end. */
export function bridge(lattice: Lattice, from: Place, axis: Axis, to: number): void {
  lattice.addEdge(from, axis, to);
  addVertex(lattice, from);
  addVertex(lattice, moved(from, axis, to));
}

/** Bridges a face along an axis, through a place inside it. */
function cutFace(lattice: Lattice, place: Place, axis: Axis): void {
  bridge(lattice, moved(place, axis, lattice.next(place, axis, -1)), axis, lattice.next(place, axis, 1));
}

/** Puts a vertex at any place, keeping every face a rectangle. It is joined to any that faces it. */
export function addVertex(lattice: Lattice, place: Place): void {
  if (lattice.vertexAt(place) >= 0) return;
  if (!AXES.some((axis) => lattice.hasEdge(place, axis))) {
    const [alongU, alongV] = AXES.map((axis) => lattice.next(place, axis, 1) - lattice.next(place, axis, -1));
    cutFace(lattice, place, alongU < alongV ? 0 : 1);
  }
  lattice.addVertex(place);
  for (const { axis, end } of openSides(lattice, place)) {
    if (lattice.vertexAt(end) >= 0) lattice.addEdge(place, axis, end[axis]);
  }
}

/** Makes a walk along an axis meet something at a place. */
export function addKnot(lattice: Lattice, place: Place, axis: Axis): void {
  if (lattice.vertexAt(place) >= 0 || lattice.hasEdge(place, otherAxis(axis))) return;
  if (lattice.hasEdge(place, axis)) addVertex(lattice, place);
  else cutFace(lattice, place, otherAxis(axis));
}

/** Leads edges from a vertex across the faces beside it. Returns whether any was missing. */
export function extendEdges(lattice: Lattice, place: Place): boolean {
  const sides = openSides(lattice, place);
  for (const { axis, end } of sides) bridge(lattice, place, axis, end[axis]);
  return sides.length > 0;
}

/** The ways from a vertex that lead over a face, and where they reach its far side. */
function openSides(lattice: Lattice, place: Place): { axis: Axis; end: Place }[] {
  return AXES.flatMap((axis) => {
    const { closed, first, last } = lattice.lines[axis];
    return STEPS.filter((step) => !lattice.hasEdge(place, axis, step))
      .map((step) => ({ axis, end: moved(place, axis, lattice.next(place, axis, step)) }))
      .filter(({ end }) => closed || (end[axis] >= first && end[axis] <= last));
  });
}
