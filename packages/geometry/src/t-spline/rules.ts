import { GeometryError } from "../error.ts";
import type { TMeshSpec } from "../surface/types.ts";
import { Lattice, moved, type Place } from "./lattice.ts";
import { AXES, type Axis, DIRECTIONS, type Lines, linesOf, otherAxis } from "./lines.ts";

/**
 * Draws a mesh, and refuses it unless its faces are rectangles that fill the domain. Then a blending
 * function is positive at every parameter, whatever the weights and the shape parameters are.
 */
export function drawMesh(mesh: TMeshSpec): Lattice {
  const lattice = new Lattice(linesOf(mesh));
  mesh.vertices.forEach((place, i) => {
    const twin = lattice.vertexAt(place);
    if (twin >= 0) throw new GeometryError(`mesh.vertices[${i}]`, `must not repeat vertex ${twin}`);
    lattice.addVertex(place);
  });
  mesh.edges.forEach(([from, to], i) => {
    drawEdge(lattice, mesh.vertices[from], mesh.vertices[to], `mesh.edges[${i}]`);
  });
  for (const axis of AXES) checkWholeLines(lattice, axis);
  mesh.vertices.forEach((place, i) => {
    if (AXES.some((axis) => isPassedThrough(lattice, place, axis))) return;
    const rule = "must have edges on two opposite sides, so that every face is a rectangle";
    throw new GeometryError(`mesh.vertices[${i}]`, rule);
  });
  return lattice;
}

function drawEdge(lattice: Lattice, a: Place, b: Place, field: string): void {
  if ((a[0] === b[0]) === (a[1] === b[1])) {
    throw new GeometryError(field, `must join two vertices on one line, got [${a}] and [${b}]`);
  }
  const axis = a[1] === b[1] ? 0 : 1;
  const { closed, count } = lattice.lines[axis];
  const [from, to] = closed || a[axis] < b[axis] ? [a, b] : [b, a];
  const end = to[axis] < from[axis] ? to[axis] + count : to[axis];
  const met = lattice.next(from, axis, 1);
  if (met !== end) {
    const vertex = lattice.vertexAt(moved(from, axis, met));
    const rule =
      vertex < 0 ? "must not cross an edge without a vertex" : `must not pass over vertex ${vertex}`;
    throw new GeometryError(field, closed ? `${rule} (round a closed direction, it runs forward)` : rule);
  }
  if (lattice.hasEdge(from, axis)) throw new GeometryError(field, "must not repeat an edge");
  lattice.addEdge(from, axis, end);
}

/** An open boundary counts as an edge leading outward. */
function isPassedThrough(lattice: Lattice, place: Place, axis: Axis): boolean {
  const { closed, first, last } = lattice.lines[axis];
  return (
    (lattice.hasEdge(place, axis, -1) || (!closed && place[axis] === first)) &&
    (lattice.hasEdge(place, axis, 1) || (!closed && place[axis] === last))
  );
}

function checkWholeLines(lattice: Lattice, axis: Axis): void {
  const lines = lattice.lines[axis];
  const along = otherAxis(axis);
  const { closed, first, last } = lattice.lines[along];
  const isWhole = (line: number): boolean => {
    for (let at = first; at < last + Number(closed); at++) {
      if (!lattice.hasEdge(moved([line, line], along, at), along)) return false;
    }
    return true;
  };
  const field = `mesh.${DIRECTIONS[axis]}`;
  let whole = 0;
  for (let line = lines.first; line <= lines.last; line++) {
    const reason = reasonToBeWhole(lines, line);
    if (isWhole(line)) whole++;
    else if (reason)
      throw new GeometryError(`${field}[${line}]`, `must have edges all along it, as ${reason}`);
  }
  if (whole < 2) throw new GeometryError(field, "must have two lines or more with edges all along them");
}

function reasonToBeWhole(lines: Lines, line: number): string | undefined {
  if (line === lines.first) return lines.closed ? "it is the seam" : "it is a boundary";
  if (line === lines.last && !lines.closed) return "it is a boundary";
  for (let from = line - 3; from <= line; from++) {
    const exists = lines.closed || (from >= 0 && from + 3 < lines.count);
    if (exists && lines.distance(from, from + 3) === 0) return "its parameter stands four times";
  }
  return undefined;
}
