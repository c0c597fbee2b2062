import type { ShapeView } from "@tautline/document";
import { Color, Group, type Ray, type Vector3 } from "three";
import { paintOf } from "../../editor/canvas/paint.ts";
import { type Palette, type Scene, sceneOn } from "../../editor/canvas/scene.ts";
import { INITIAL_CAMERA } from "../../editor/model/camera.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { selectedBy } from "../../editor/presence/selected-by.ts";
import { idsAmong } from "../../editor/selection/membership.ts";
import { extentOf } from "../extent.ts";
import type { Extent } from "../orbit.ts";
import { curvatureRange, spaceShading } from "../view-state.ts";
import { CurveLines, pickCurve, type Stroke } from "./curve-lines.ts";
import type { Hit } from "./stage.ts";
import { SurfaceObject } from "./surface-object.ts";
import { rangeOf } from "./vertex-shape.ts";

/** A surface with no colour of its own, and the lines on any surface. */
const CLAY = "#e4e6df";
const SEAM = "#1b2224";
const MOST_COLORS = 1000;

/** The design's visible shapes, as objects of the scene. */
export class DesignObjects {
  readonly group = new Group();
  extent: Extent | undefined;
  readonly #editor: EditorModel;
  readonly #surfaces = new Map<string, SurfaceObject>();
  /** Selected curves are apart, so that a drag uploads none of the others. */
  readonly #curves = { plain: new CurveLines(2), selected: new CurveLines(3.5) };
  readonly #colors = new Map<string, Color>();
  #shapes: readonly ShapeView[] = [];
  #shownFor: readonly unknown[] = [];
  #painter: Scene | undefined;

  constructor(editor: EditorModel) {
    this.#editor = editor;
    this.group.add(this.#curves.plain.object, this.#curves.selected.object);
  }

  /** `teammates` is only told from the last by identity. */
  update(palette: Palette, teammates: unknown): void {
    const { state, design } = this.#editor;
    const shading = spaceShading.read(state);
    const causes = [state.revision, state.selection, shading, palette, teammates];
    if (causes.every((cause, at) => cause === this.#shownFor[at])) return;
    this.#shownFor = causes;
    if (palette !== this.#painter?.palette) {
      this.#painter = sceneOn(document.createElement("canvas"), {
        camera: INITIAL_CAMERA,
        palette,
        pixelRatio: 1,
      });
    }
    this.#shapes = design.shapes.filter(({ hidden }) => !hidden);
    this.extent = extentOf(this.#shapes);
    this.#updateSurfaces();
    const range = this.#updateRange() ?? 0;

    const strokes: Record<"plain" | "selected", Stroke[]> = { plain: [], selected: [] };
    for (const shape of this.#shapes) {
      const marker = idsAmong(state.selection).has(shape.id)
        ? palette.accent
        : selectedBy(state, shape.id)?.color;
      const mark = marker === undefined ? undefined : this.#color(marker);
      const { fill, stroke } = shape.style;
      const ink = this.#color(this.#visible(stroke) ?? this.#visible(fill) ?? palette.ink);
      if (shape.curves.length > 0) strokes[mark ? "selected" : "plain"].push({ shape, color: mark ?? ink });
      this.#surfaces.get(shape.id)?.paint({
        base: this.#color(this.#visible(fill, true) ?? this.#visible(stroke) ?? CLAY),
        line: shading === "wireframe" ? ink : this.#color(SEAM),
        mark,
        range,
      });
    }
    this.#curves.plain.show(strokes.plain);
    this.#curves.selected.show(strokes.selected);
  }

  /** `reach` is how far from a point of a curve the ray may pass. */
  pick(ray: Ray, reach: (point: Vector3) => number): Hit | undefined {
    let nearest: Hit | undefined;
    let depth = Infinity;
    for (const [shapeId, object] of this.#surfaces) {
      const hit = object.pick(ray);
      if (!hit || hit.distance >= depth) continue;
      nearest = { shapeId, point: hit.point, u: hit.u, v: hit.v };
      depth = hit.distance;
    }
    const seeThrough = spaceShading.read(this.#editor.state) === "wireframe";
    return pickCurve(this.#shapes, ray, reach, seeThrough ? Infinity : depth) ?? nearest;
  }

  dispose(): void {
    for (const part of [...this.#surfaces.values(), ...Object.values(this.#curves)]) part.dispose();
  }

  #updateSurfaces(): void {
    const shading = spaceShading.read(this.#editor.state);
    const unused = new Map(this.#surfaces);
    this.#surfaces.clear();
    for (const { id, surface } of this.#shapes) {
      if (!surface) continue;
      let object = unused.get(id);
      if (object?.update(surface.surface, shading)) unused.delete(id);
      else {
        object = new SurfaceObject(surface.surface, shading);
        this.group.add(object.group);
      }
      this.#surfaces.set(id, object);
    }
    for (const object of unused.values()) object.dispose();
  }

  #updateRange(): number | undefined {
    const { state } = this.#editor;
    const shown = curvatureRange.read(state);
    // A scale that moved with a drag would hide what the drag does.
    if (shown && state.draft.length > 0) return shown;
    const meshes = [...this.#surfaces.values()].flatMap(({ mesh }) =>
      mesh.curvatures ? [mesh.curvatures] : [],
    );
    const measure = spaceShading.read(state) === "mean" ? "mean" : "gaussian";
    const range = meshes.length > 0 ? rangeOf(meshes, measure) : undefined;
    if (range !== shown) curvatureRange.write(this.#editor, range);
    return range;
  }

  /** A style's colour, unless it is none or, where no light falls on it, would be lost on the canvas. */
  #visible(color: string | undefined, lit = false): string | undefined {
    if (color === undefined || color === "none" || color === "transparent") return undefined;
    const paint = paintOf(this.#painter as Scene, color);
    return paint.lost && !lit ? undefined : paint.color.replace(/^rgba(.*),[^,]*$/, "rgb$1)");
  }

  /** The same object for the same text. */
  #color(text: string): Color {
    if (this.#colors.size > MOST_COLORS) this.#colors.clear();
    const color = this.#colors.get(text) ?? new Color(text);
    this.#colors.set(text, color);
    return color;
  }
}
