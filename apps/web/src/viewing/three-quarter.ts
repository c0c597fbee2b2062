import { type CurveView, LiveDesign, type ShapeChange, type ShapeView, type Units } from "@tautline/document";
import { createCurve, createSurface, transformSurface } from "@tautline/geometry";
import * as Y from "yjs";
import { ANGLES, axesOf, dot } from "../space/orbit.ts";

const { right, up, back } = axesOf(ANGLES.threeQuarter);
const TURN = [right, up, back].map((axis) => [...axis, 0]);

const shapes = new WeakMap<ShapeView, ShapeView>();
const designs = new WeakMap<LiveDesign, LiveDesign>();

function turnedCurve(view: CurveView): CurveView {
  const { spec } = view.curve;
  const points = spec.points.map((point): [number, number] => [dot(right, point), dot(up, point)]);
  return { ...view, curve: createCurve({ ...spec, points }) };
}

function turned(shape: ShapeView): ShapeView {
  const { curves, surface } = shape;
  const view = shapes.get(shape) ?? {
    ...shape,
    curves: curves.map(turnedCurve),
    surface: surface && { ...surface, surface: createSurface(transformSurface(surface.surface.spec, TURN)) },
  };
  shapes.set(shape, view);
  return view;
}

/** Another design, turned so that the canvas sees it from above and to the right. It follows that one's changes. */
class TurnedDesign extends LiveDesign {
  readonly #source: LiveDesign;

  constructor(source: LiveDesign) {
    super(new Y.Doc());
    this.#source = source;
  }

  override get units(): Units {
    return this.#source.units;
  }

  override get ids(): readonly string[] {
    return this.#source.ids;
  }

  override get shapes(): ShapeView[] {
    return this.#source.shapes.map(turned);
  }

  override shape(id: string): ShapeView | undefined {
    const shape = this.#source.shape(id);
    return shape && turned(shape);
  }

  override stacked(ids: readonly string[]): ShapeView[] {
    return this.#source.stacked(ids).map(turned);
  }

  override subscribe(listener: (changes: readonly ShapeChange[]) => void): () => void {
    return this.#source.subscribe((changes) =>
      listener(
        changes.map(({ id, before, after }) => ({
          id,
          before: before && turned(before),
          after: after && turned(after),
        })),
      ),
    );
  }
}

export function showsSurface({
  shapes,
}: {
  readonly shapes: readonly { surface?: unknown; hidden?: boolean }[];
}): boolean {
  return shapes.some(({ surface, hidden }) => surface && !hidden);
}

/** The same object for the same design. */
export function threeQuarter(design: LiveDesign): LiveDesign {
  const view = designs.get(design) ?? new TurnedDesign(design);
  designs.set(design, view);
  return view;
}
