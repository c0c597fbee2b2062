import { type LiveDesign, type Units, unitFactor } from "@tautline/document";
import { DesignLayer } from "../editor/canvas/design-layer.ts";
import { type Palette, sceneOn, type View } from "../editor/canvas/scene.ts";
import { type Box, unite } from "../editor/model/box.ts";
import { type Camera, visibleBox } from "../editor/model/camera.ts";
import { inkBox } from "../editor/model/outline.ts";
import { countNear, isDrawn } from "../editor/model/shape-index.ts";

export interface Look {
  /** Stands in for the ink. */
  readonly tint?: keyof Palette;
  readonly dashed?: boolean;
  readonly faint?: boolean;
}

export interface Layer extends Look {
  readonly design: LiveDesign;
}

const DASHES = [5, 6];
/** Dashes are painted afresh on every frame. Among more shapes than this they would be slow, and lost. */
const MOST_DASHED = 400;

/** The same view of a design whose unit is `factor` times as long. */
export function rescaled(camera: Camera, factor: number): Camera {
  return { ...camera, x: camera.x / factor, y: camera.y / factor, zoom: camera.zoom * factor };
}

export function sameLayer(a: Layer, b: Layer): boolean {
  return a.design === b.design && a.tint === b.tint && a.dashed === b.dashed && a.faint === b.faint;
}

/** One layer on a canvas of its own. */
export class Sheet {
  readonly layer: Layer;
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  readonly #picture: DesignLayer;
  readonly #unsubscribe: () => void;
  #last: { given: View; factor: number; own: View } | undefined;
  #wasDashed = false;

  constructor(layer: Layer, invalidate: () => void) {
    this.layer = layer;
    this.canvas.toggleAttribute("data-faint", layer.faint === true);
    this.#picture = new DesignLayer(layer.design, this.canvas);
    this.#unsubscribe = layer.design.subscribe((changes) => {
      this.#picture.note(changes);
      invalidate();
    });
    this.canvas.addEventListener("contextrestored", () => {
      this.#picture.forget();
      invalidate();
    });
  }

  /** The box, in `units`, of the shapes with these ids, or else of all that are drawn. */
  extent(units: Units, ids?: readonly string[]): Box {
    const { design } = this.layer;
    const factor = unitFactor(design.units, units);
    const shapes = ids ? design.stacked(ids) : design.shapes.filter(isDrawn);
    const { minX, minY, maxX, maxY } = unite(shapes.map(inkBox));
    return { minX: minX * factor, minY: minY * factor, maxX: maxX * factor, maxY: maxY * factor };
  }

  /** Returns whether the picture is sharp. The view's camera is in `units`. */
  draw(given: View, units: Units): boolean {
    const { design, dashed = false } = this.layer;
    const view = this.#ownView(given, unitFactor(design.units, units));
    const isDashed = dashed && countNear(design, visibleBox(view.camera)) <= MOST_DASHED;
    if (isDashed || this.#wasDashed) {
      sceneOn(this.canvas, view).context.setLineDash(isDashed ? DASHES : []);
      this.#picture.forget();
    }
    this.#wasDashed = isDashed;
    return this.#picture.draw(view);
  }

  destroy(): void {
    this.#unsubscribe();
    this.canvas.remove();
  }

  /** The picture tells a change of camera or palette by identity, so each is kept while it can be. */
  #ownView(given: View, factor: number): View {
    const last = this.#last;
    const { tint = "ink" } = this.layer;
    const sameCamera = last?.given.camera === given.camera && last.factor === factor;
    const own = {
      camera: sameCamera ? last.own.camera : rescaled(given.camera, factor),
      palette:
        last?.given.palette === given.palette
          ? last.own.palette
          : { ...given.palette, ink: given.palette[tint] },
      pixelRatio: given.pixelRatio,
    };
    this.#last = { given, factor, own };
    return own;
  }
}
