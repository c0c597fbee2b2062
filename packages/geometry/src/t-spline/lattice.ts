import { AXES, type Axis, type Lines, otherAxis } from "./lines.ts";

/** Where a u line and a v line cross, by their indices. */
export type Place = readonly [u: number, v: number];

export function moved(place: Place, axis: Axis, line: number): Place {
  return axis === 0 ? [line, place[1]] : [place[0], line];
}

/** A T-mesh drawn on all the crossings of its lines, so that walking it needs no search. */
export class Lattice {
  readonly lines: readonly [Lines, Lines];
  readonly vertices: Place[] = [];
  /** At each crossing, the index of its vertex plus 1. */
  readonly #vertexAt: Int32Array;
  /** At each crossing, a bit for each axis along which an edge runs on to the next. */
  readonly #edgesAt: Uint8Array;

  constructor(lines: readonly [Lines, Lines]) {
    this.lines = lines;
    this.#vertexAt = new Int32Array(lines[0].count * lines[1].count);
    this.#edgesAt = new Uint8Array(this.#vertexAt.length);
  }

  /** The index of the vertex there, or -1. */
  vertexAt(place: Place): number {
    return this.#vertexAt[this.#cell(0, place[0], place[1])] - 1;
  }

  addVertex(place: Place): void {
    this.vertices.push([this.lines[0].wrap(place[0]), this.lines[1].wrap(place[1])]);
    this.#vertexAt[this.#cell(0, place[0], place[1])] = this.vertices.length;
  }

  /** Whether an edge leads from a place along an axis, forward or back. */
  hasEdge(place: Place, axis: Axis, step: 1 | -1 = 1): boolean {
    const cell = this.#cell(axis, place[axis] + Math.min(step, 0), place[otherAxis(axis)]);
    return (this.#edgesAt[cell] & (1 << axis)) !== 0;
  }

  /** Draws an edge from a place to another line. */
  addEdge(place: Place, axis: Axis, to: number): void {
    for (let line = Math.min(place[axis], to); line < Math.max(place[axis], to); line++) {
      this.#edgesAt[this.#cell(axis, line, place[otherAxis(axis)])] |= 1 << axis;
    }
  }

  /** The next line on which a walk meets a vertex or a crossing edge. The lines beyond an open end always count. */
  next(place: Place, axis: Axis, step: 1 | -1): number {
    const { closed, first, last } = this.lines[axis];
    const across = otherAxis(axis);
    for (let line = place[axis] + step; ; line += step) {
      if (!closed && (line < first || line > last)) return line;
      const cell = this.#cell(axis, line, place[across]);
      if (this.#vertexAt[cell] !== 0 || (this.#edgesAt[cell] & (1 << across)) !== 0) return line;
    }
  }

  /** The five lines that give a blending function at this place its knots along an axis. */
  knotLines(place: Place, axis: Axis): number[] {
    const walk = (from: number, step: 1 | -1): number => this.next(moved(place, axis, from), axis, step);
    const [before, after] = [walk(place[axis], -1), walk(place[axis], 1)];
    return [walk(before, -1), before, place[axis], after, walk(after, 1)];
  }

  /** The vertex at the other end of the edge that leads from a place, or -1. */
  neighbour(place: Place, axis: Axis, step: 1 | -1): number {
    if (!this.hasEdge(place, axis, step)) return -1;
    return this.vertexAt(moved(place, axis, this.next(place, axis, step)));
  }

  edges(): [number, number][] {
    return this.vertices.flatMap((place, from) =>
      AXES.map((axis): [number, number] => [from, this.neighbour(place, axis, 1)]).filter(
        ([, to]) => to >= 0,
      ),
    );
  }

  /** The lines on either side, along an axis, of the face that holds the cell after a place. */
  faceSides(cell: Place, axis: Axis): [number, number] {
    const isSide = (line: number): boolean => this.hasEdge(moved(cell, axis, line), otherAxis(axis));
    let [low, high] = [cell[axis], cell[axis] + 1];
    while (!isSide(low)) low--;
    while (!isSide(high)) high++;
    return [low, high];
  }

  #cell(axis: Axis, along: number, across: number): number {
    const [u, v] = this.lines;
    return axis === 0 ? u.wrap(along) * v.count + v.wrap(across) : u.wrap(across) * v.count + v.wrap(along);
  }
}
