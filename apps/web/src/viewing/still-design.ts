import {
  curvesOf,
  type Design,
  LiveDesign,
  type Shape,
  type ShapeView,
  type SurfaceView,
  type Units,
} from "@tautline/document";
import { type Curve, type CurveSpec, createCurve, createSurface, type SurfaceSpec } from "@tautline/geometry";
import * as Y from "yjs";

/** Layers often share their shapes, and with a curve go the outlines that were flattened from it. */
const curves = new WeakMap<CurveSpec, Curve>();

function curveOf(spec: CurveSpec): Curve {
  const curve = curves.get(spec) ?? createCurve(spec);
  curves.set(spec, curve);
  return curve;
}

const surfaces = new WeakMap<SurfaceSpec, SurfaceView>();

function surfaceViewOf(spec: SurfaceSpec): SurfaceView {
  const view = surfaces.get(spec) ?? { id: "surface", surface: createSurface(spec) };
  surfaces.set(spec, view);
  return view;
}

function viewOf(shape: Shape, index: number, plain: boolean): ShapeView {
  return {
    id: shape.id,
    order: `${index}`.padStart(8, "0"),
    name: shape.name,
    style: plain ? {} : shape.style,
    hidden: shape.hidden ?? false,
    locked: shape.locked ?? false,
    curves: curvesOf(shape).map((spec, slot) => ({ id: `${slot}`, curve: curveOf(spec), pointIds: [] })),
    ...(shape.surface && { surface: surfaceViewOf(shape.surface) }),
  };
}

/** A design that never changes, as the canvas reads one. It spares the cost of writing it into a document. */
export class StillDesign extends LiveDesign {
  readonly #units: Units;
  readonly #views: Map<string, ShapeView>;
  readonly #ids: readonly string[];

  /** `plain` leaves out the styles, so that every shape is a thin line of ink. */
  constructor(design: Design, plain: boolean) {
    super(new Y.Doc());
    this.#units = design.units;
    this.#views = new Map(design.shapes.map((shape, index) => [shape.id, viewOf(shape, index, plain)]));
    this.#ids = [...this.#views.keys()];
  }

  override get units(): Units {
    return this.#units;
  }

  override get ids(): readonly string[] {
    return this.#ids;
  }

  override get shapes(): ShapeView[] {
    return [...this.#views.values()];
  }

  override shape(id: string): ShapeView | undefined {
    return this.#views.get(id);
  }

  override stacked(ids: readonly string[]): ShapeView[] {
    return ids.flatMap((id) => this.#views.get(id) ?? []).sort((a, b) => (a.order < b.order ? -1 : 1));
  }
}
