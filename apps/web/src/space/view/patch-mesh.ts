import type { Direction, Interval, Point3, Surface, SurfaceSpec } from "@tautline/geometry";
import { extentAround, netPoints } from "../extent.ts";
import { diagonalOf, type Extent, middleOf } from "../orbit.ts";
import { writeCurvatures, writeNormal } from "./vertex-shape.ts";

/** Vertices that follow each other in the buffers. */
export interface VertexRange {
  readonly start: number;
  readonly count: number;
}

/** Patches from the first index up to, and without, the second. */
type Block = Record<Direction, Interval>;

const STEPS_ACROSS = 96;
/** Normals are taken this share of a patch inside its edge: on its own side of a crease, and off a pole. */
const INSET = 1e-4;
/** When more than this share of the control points has moved, one pass over all is quicker. */
const REBUILD_SHARE = 0.25;

function formOf({ points, weights: _, ...form }: SurfaceSpec): string {
  return JSON.stringify([form, points.length, form.kind === "tensor" && points[0]?.length]);
}

function weightsOf({ weights }: SurfaceSpec): readonly number[] {
  return weights?.flat() ?? [];
}

function movedPoints(before: SurfaceSpec, after: SurfaceSpec): number[] {
  const [old, oldWeights, weights] = [netPoints(before), weightsOf(before), weightsOf(after)];
  const moved: number[] = [];
  netPoints(after).forEach((point, index) => {
    const was = old[index];
    const stays = was?.[0] === point[0] && was[1] === point[1] && was[2] === point[2];
    if (!stays || (oldWeights[index] ?? 1) !== (weights[index] ?? 1)) moved.push(index);
  });
  return moved;
}

function patchesIn(breaks: readonly number[], [start, end]: Interval): Interval {
  return [
    Math.max(
      0,
      breaks.findLastIndex((at) => at <= start),
    ),
    Math.min(breaks.length - 1, breaks.findLastIndex((at) => at < end) + 1),
  ];
}

/**
 * A surface's vertices, patch by patch with v running fastest, so that a patch is one range of each buffer.
 * Neighbours repeat the vertices of their common edge, from the same parameters, so no crack opens.
 */
export class PatchMesh {
  readonly patches: Record<Direction, number>;
  /** Along each patch. */
  readonly steps: Record<Direction, number>;
  readonly patchSize: number;
  /** Relative to `origin`. */
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Gaussian and mean, for each vertex. */
  readonly curvatures: Float32Array | undefined;
  /** The least and the greatest position of each patch. */
  readonly boxes: Float32Array;
  origin: Point3 = [0, 0, 0];
  #size = 0;
  #surface: Surface;

  constructor(surface: Surface, withCurvature: boolean) {
    this.#surface = surface;
    const [u, v] = [surface.breaks.u.length - 1, surface.breaks.v.length - 1];
    const stepsFor = (count: number): number => Math.max(2, Math.min(64, Math.ceil(STEPS_ACROSS / count)));
    this.patches = { u, v };
    this.steps = { u: stepsFor(u), v: stepsFor(v) };
    this.patchSize = (this.steps.u + 1) * (this.steps.v + 1);
    const vertices = u * v * this.patchSize;
    this.positions = new Float32Array(3 * vertices);
    this.normals = new Float32Array(3 * vertices);
    this.curvatures = withCurvature ? new Float32Array(2 * vertices) : undefined;
    this.boxes = new Float32Array(6 * u * v);
    this.#computeAll();
  }

  /** Brings the mesh to another surface, and says what changed. If that has other patches, it does nothing. */
  update(surface: Surface): VertexRange[] | undefined {
    const before = this.#surface;
    if (surface === before) return [];
    const { u, v } = surface.breaks;
    if (u.length !== before.breaks.u.length || v.length !== before.breaks.v.length) return undefined;
    this.#surface = surface;
    if (formOf(before.spec) !== formOf(surface.spec)) return [this.#computeAll()];
    const moved = movedPoints(before.spec, surface.spec);
    if (moved.length > REBUILD_SHARE * netPoints(surface.spec).length) return [this.#computeAll()];
    return this.#stripsReachedBy(moved).map((strip) => this.#compute(strip));
  }

  /** The parameter so many steps into a patch. */
  parameter(direction: Direction, patch: number, step: number): number {
    const breaks = this.#surface.breaks[direction];
    const [start, end] = [breaks[patch] as number, breaks[patch + 1] as number];
    const share = step / this.steps[direction];
    return share >= 1 ? end : Math.min(end, start + share * (end - start));
  }

  #stripsReachedBy(moved: readonly number[]): Block[] {
    const { breaks } = this.#surface;
    const rows = new Map<number, Uint8Array>();
    for (const { u, v } of moved.flatMap((index) => this.#surface.reach(index))) {
      const [first, end] = patchesIn(breaks.u, u);
      for (let i = first; i < end; i++) {
        rows.set(i, (rows.get(i) ?? new Uint8Array(this.patches.v + 1)).fill(1, ...patchesIn(breaks.v, v)));
      }
    }
    const strips: Block[] = [];
    for (const [i, row] of rows) {
      for (let first = row.indexOf(1); first >= 0; ) {
        const end = row.indexOf(0, first);
        strips.push({ u: [i, i + 1], v: [first, end] });
        first = row.indexOf(1, end);
      }
    }
    return strips;
  }

  #computeAll(): VertexRange {
    const extent = extentAround(netPoints(this.#surface.spec)) as Extent;
    this.origin = middleOf(extent);
    this.#size = diagonalOf(extent);
    return this.#compute({ u: [0, this.patches.u], v: [0, this.patches.v] });
  }

  /** `shared` has each line once. `inner` has a line between two patches twice, once inside each. */
  #lines(direction: Direction, [first, end]: Interval): Record<"shared" | "inner", number[]> {
    const steps = this.steps[direction];
    const shared = [this.parameter(direction, first, 0)];
    const inner: number[] = [];
    for (let patch = first; patch < end; patch++) {
      for (let step = 0; step <= steps; step++) {
        if (step > 0) shared.push(this.parameter(direction, patch, step));
        inner.push(
          this.parameter(direction, patch, Math.max(INSET * steps, Math.min((1 - INSET) * steps, step))),
        );
      }
    }
    return { shared, inner };
  }

  /** The block is one strip, or all. */
  #compute(block: Block): VertexRange {
    const { steps, patchSize, positions, normals, curvatures, origin } = this;
    const [us, vs] = [this.#lines("u", block.u), this.#lines("v", block.v)];
    const points = this.#surface.gridAt(us.shared, vs.shared);
    const partial = (orderU: number, orderV: number): Float64Array =>
      this.#surface.gridAt(us.inner, vs.inner, orderU, orderV);
    const first = { u: partial(1, 0), v: partial(0, 1) };
    const both = curvatures && { ...first, uu: partial(2, 0), uv: partial(1, 1), vv: partial(0, 2) };
    const [rows, columns] = [block.u[1] - block.u[0], block.v[1] - block.v[0]];
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const patch = (block.u[0] + i) * this.patches.v + block.v[0] + j;
        let vertex = patch * patchSize;
        for (let a = 0; a <= steps.u; a++) {
          for (let b = 0; b <= steps.v; b++, vertex++) {
            const shared = 3 * ((i * steps.u + a) * vs.shared.length + j * steps.v + b);
            const inner = 3 * ((i * (steps.u + 1) + a) * vs.inner.length + j * (steps.v + 1) + b);
            for (let axis = 0; axis < 3; axis++) {
              positions[3 * vertex + axis] = (points[shared + axis] as number) - (origin[axis] as number);
            }
            writeNormal(first, inner, normals, 3 * vertex);
            if (both) writeCurvatures(both, inner, this.#size, curvatures, 2 * vertex);
          }
        }
        this.#measure(patch);
      }
    }
    return {
      start: (block.u[0] * this.patches.v + block.v[0]) * patchSize,
      count: rows * columns * patchSize,
    };
  }

  #measure(patch: number): void {
    for (let axis = 0; axis < 3; axis++) {
      let [least, most] = [Infinity, -Infinity];
      for (let vertex = patch * this.patchSize; vertex < (patch + 1) * this.patchSize; vertex++) {
        least = Math.min(least, this.positions[3 * vertex + axis] as number);
        most = Math.max(most, this.positions[3 * vertex + axis] as number);
      }
      this.boxes[6 * patch + axis] = least;
      this.boxes[6 * patch + 3 + axis] = most;
    }
  }
}
