import { deepFreeze } from "../curve/create.ts";
import type { TMeshSpec } from "../surface/types.ts";
import type { Lattice } from "./lattice.ts";
import { Profiles } from "./profiles.ts";
import { drawMesh } from "./rules.ts";

/** The blending functions that are active on one patch, grouped by their piece along u. */
export interface Patch {
  /** Indices into the pieces of the patch's span along u, one for each group. */
  readonly piecesU: readonly number[];
  /** For each function: its group, its vertex, and its piece along v. */
  readonly terms: readonly number[];
}

const KEPT_LAYOUTS = 8;
const KEPT_PATCHES = 50_000;

/** All that follows from a mesh alone. Each frame of a drag makes a new surface, and they share this. */
export class Layout {
  readonly mesh: TMeshSpec;
  readonly lattice: Lattice;
  readonly profiles: readonly [Profiles, Profiles];
  readonly #patches = new Map<number, Patch>();

  constructor(mesh: TMeshSpec) {
    this.mesh = mesh;
    this.lattice = drawMesh(mesh);
    this.profiles = [new Profiles(this.lattice, 0), new Profiles(this.lattice, 1)];
  }

  patch(spanU: number, spanV: number): Patch {
    const key = spanU * this.mesh.v.length + spanV;
    let patch = this.#patches.get(key);
    if (!patch) {
      if (this.#patches.size >= KEPT_PATCHES) this.#patches.clear();
      patch = this.#gather(spanU, spanV);
      this.#patches.set(key, patch);
    }
    return patch;
  }

  #gather(spanU: number, spanV: number): Patch {
    const [alongU, alongV] = this.profiles;
    const candidates = alongV.piecesOn(spanV).map(({ profile }) => profile);
    const piecesU: number[] = [];
    const terms: number[] = [];
    alongU.piecesOn(spanU).forEach(({ profile }, pieceU) => {
      const before = terms.length;
      for (const vertex of profile.vertices) {
        const own = alongV.ofVertex[vertex];
        for (let at = candidates.indexOf(own); at >= 0; at = candidates.indexOf(own, at + 1)) {
          terms.push(piecesU.length, vertex, at);
        }
      }
      if (terms.length > before) piecesU.push(pieceU);
    });
    return { piecesU, terms };
  }
}

const owned = new WeakMap<object, Layout>();
let recent: Layout[] = [];

/** The layout whose own frozen mesh this is, if any. */
export function knownLayout(mesh: object): Layout | undefined {
  return owned.get(mesh);
}

/** Takes over a well-formed mesh, unless an equal one was laid out lately. */
export function layOut(mesh: TMeshSpec): Layout {
  const layout = recent.find((other) => isSameMesh(other.mesh, mesh)) ?? new Layout(deepFreeze(mesh));
  owned.set(layout.mesh, layout);
  recent = [layout, ...recent.filter((other) => other !== layout)].slice(0, KEPT_LAYOUTS);
  return layout;
}

function isSameMesh(a: TMeshSpec, b: TMeshSpec): boolean {
  const samePairs = (one: number[][], other: number[][]): boolean =>
    one.length === other.length && one.every((pair, i) => pair[0] === other[i][0] && pair[1] === other[i][1]);
  return (
    a.closedU === b.closedU &&
    a.closedV === b.closedV &&
    isSameList(a.u, b.u) &&
    isSameList(a.v, b.v) &&
    samePairs(a.vertices, b.vertices) &&
    samePairs(a.edges, b.edges)
  );
}

export function isSameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
