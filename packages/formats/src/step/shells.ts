import { endOf, type Position, type Spline, startOf } from "../cad/spline.ts";
import { coincide } from "../surfaces/frame.ts";
import { type Entities, list, logical, type Reference, text } from "./entities.ts";
import { addCurve, addPoint, addSurface } from "./geometry.ts";
import { type Patch, sidesOf } from "./patches.ts";

interface Face {
  reference?: Reference;
  readonly neighbours: Face[];
  /** Its edges that no other face shares. */
  freeEdges: number;
}

interface Edge {
  readonly reference: Reference;
  readonly face: Face;
  /** In the order in which that face's boundary meets them. */
  readonly points: Position[];
  readonly isForward: boolean;
}

export interface Shell {
  readonly faces: Reference[];
  readonly closed: boolean;
}

/** Sews patches into shells: faces share the vertices and edges at which they meet. */
export class Sewing {
  readonly #entities: Entities;
  readonly #gap: number;
  readonly #faces: Face[] = [];
  readonly #vertices = new Map<number, { position: Position; reference: Reference }[]>();
  /** The edges that have one face so far, by their two vertices. */
  readonly #free = new Map<string, Edge[]>();

  constructor(entities: Entities, gap: number) {
    this.#entities = entities;
    this.#gap = gap;
  }

  /** `sameSense` says whether the face looks the way that the patch's own normal does. */
  add(patch: Patch, name: string, sameSense: boolean): void {
    const entities = this.#entities;
    const face: Face = { neighbours: [], freeEdges: 0 };
    // A pole is a vertex, not an edge.
    const edges = sidesOf(patch).flatMap((side, at) =>
      side.points.every((point) => this.#touch(point, startOf(side)))
        ? []
        : [this.#use(side, at < 2 === sameSense, face)],
    );
    const loop =
      edges.length > 0
        ? entities.add("EDGE_LOOP", text(""), list(sameSense ? edges : edges.toReversed()))
        : entities.add("VERTEX_LOOP", text(""), this.#vertex(patch.points[0]?.[0] as Position));
    const bound = entities.add("FACE_OUTER_BOUND", text(""), loop, logical(true));
    const surface = addSurface(entities, patch);
    face.reference = entities.add("ADVANCED_FACE", text(name), list([bound]), surface, logical(sameSense));
    this.#faces.push(face);
  }

  /** Several where the surface jumps. */
  shells(): Shell[] {
    const left = new Set(this.#faces);
    const shells: Shell[] = [];
    for (const first of left) {
      const joined = new Set([first]);
      for (const face of joined) {
        left.delete(face);
        for (const neighbour of face.neighbours) joined.add(neighbour);
      }
      const faces = [...joined];
      const closed = faces.every(({ freeEdges }) => freeEdges === 0);
      shells.push({ faces: faces.map(({ reference }) => reference as Reference), closed });
    }
    return shells;
  }

  #touch(a: Position, b: Position): boolean {
    return coincide([a], [b], this.#gap);
  }

  #vertex(position: Position): Reference {
    // Points that touch fall in the same slab of space, or the next. Slanted slabs part the points of a grid.
    const slab = Math.round((0.17 * position[0] + 0.29 * position[1] + 0.47 * position[2]) / this.#gap);
    const near = [slab - 1, slab, slab + 1].flatMap((key) => this.#vertices.get(key) ?? []);
    const found = near.find((vertex) => this.#touch(vertex.position, position));
    if (found) return found.reference;
    const reference = this.#entities.add("VERTEX_POINT", text(""), addPoint(this.#entities, position));
    this.#vertices.set(slab, [...(this.#vertices.get(slab) ?? []), { position, reference }]);
    return reference;
  }

  /** Two faces that look the same way run along their common edge in opposite directions. */
  #use(side: Spline, isForward: boolean, face: Face): Reference {
    const entities = this.#entities;
    const ends = [this.#vertex(startOf(side)), this.#vertex(endOf(side))];
    const key = ends.toSorted().join();
    const free = this.#free.get(key) ?? [];
    this.#free.set(key, free);
    const points = isForward ? side.points : side.points.toReversed();
    const twin = free.find((edge) => coincide(edge.points, points.toReversed(), this.#gap));
    const orient = (edge: Reference, sense: boolean): Reference =>
      entities.add("ORIENTED_EDGE", text(""), "*", "*", edge, logical(sense));
    if (twin) {
      free.splice(free.indexOf(twin), 1);
      twin.face.freeEdges--;
      twin.face.neighbours.push(face);
      face.neighbours.push(twin.face);
      return orient(twin.reference, !twin.isForward);
    }
    const reference = entities.add(
      "EDGE_CURVE",
      text(""),
      ...ends,
      addCurve(entities, side, ""),
      logical(true),
    );
    free.push({ reference, face, points, isForward });
    face.freeEdges++;
    return orient(reference, isForward);
  }
}
