import { type Units, unitFactor } from "@tautline/document";
import { drawGrid } from "../editor/canvas/grid.ts";
import { clear, type Palette, readPalette, type Scene, sceneOn, type View } from "../editor/canvas/scene.ts";
import { watchSurroundings } from "../editor/canvas/surroundings.ts";
import { type Box, unite } from "../editor/model/box.ts";
import {
  type Camera,
  fitBox,
  freeArea,
  INITIAL_CAMERA,
  type Insets,
  zoomBy,
} from "../editor/model/camera.ts";
import { type Layer, rescaled, Sheet, sameLayer } from "./sheet.ts";

/** From bottom to top. */
interface Surfaces {
  readonly grid: HTMLCanvasElement;
  readonly sheets: HTMLElement;
  readonly top: HTMLCanvasElement;
}

/** Layers under one camera, which is in the first layer's units. It draws at most once a frame. */
export class Viewport {
  /** Draws over the layers. */
  overlay: ((scene: Scene) => void) | undefined;
  readonly #surfaces: Surfaces;
  #sheets: Sheet[] = [];
  #camera = INITIAL_CAMERA;
  #units: Units = "mm";
  #palette: Palette;
  #insets: Insets = { left: 0, right: 0, top: 0, bottom: 0 };
  /** Stays fitted as the view is resized, until the reader moves the camera. */
  #fitted: Box | undefined;
  #hasShown = false;
  #gridView: View | undefined;
  #frame: number | undefined;

  constructor(surfaces: Surfaces, signal: AbortSignal) {
    this.#surfaces = surfaces;
    this.#palette = readPalette(surfaces.top);
    watchSurroundings(surfaces.top, { resized: this.#resized, restyled: this.#restyled }, signal);
    signal.addEventListener("abort", () => {
      this.show([]);
      if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    });
    this.#resized();
  }

  get camera(): Camera {
    return this.#camera;
  }

  /** Keeps the camera, and the pictures of the layers that stay. */
  show(layers: readonly Layer[]): void {
    const before = this.#sheets;
    const unused = new Set(before);
    this.#sheets = layers.map((layer) => {
      const kept = [...unused].find((sheet) => sameLayer(sheet.layer, layer));
      return kept && unused.delete(kept) ? kept : new Sheet(layer, this.invalidate);
    });
    if (unused.size === 0 && this.#sheets.every((sheet, index) => sheet === before[index])) return;
    for (const sheet of unused) sheet.destroy();
    this.#surfaces.sheets.replaceChildren(...this.#sheets.map(({ canvas }) => canvas));
    this.invalidate();
  }

  cover(insets: Insets): void {
    this.#insets = insets;
    this.#refit();
  }

  move(camera: Camera): void {
    this.#fitted = undefined;
    this.#camera = camera;
    this.invalidate();
  }

  zoom(factor: number): void {
    this.move(zoomBy(this.#camera, factor, freeArea(this.#camera, this.#insets).middle));
  }

  /** Zooms to the shapes with these ids in any layer, or to everything. With nothing to show, it stays. */
  fit(ids?: readonly string[]): void {
    this.#followUnits();
    const box = unite(this.#sheets.map((sheet) => sheet.extent(this.#units, ids)));
    if (!(box.minX <= box.maxX)) return;
    this.#hasShown = true;
    this.#fitted = box;
    this.#refit();
  }

  readonly invalidate = (): void => {
    this.#frame ??= requestAnimationFrame(this.#draw);
  };

  #refit(): void {
    const { width, height } = this.#camera;
    if (this.#fitted && width > 0 && height > 0)
      this.#camera = fitBox(this.#camera, this.#fitted, this.#insets);
    this.invalidate();
  }

  #followUnits(): void {
    const units = this.#sheets[0]?.layer.design.units ?? this.#units;
    if (units === this.#units) return;
    this.#camera = rescaled(this.#camera, unitFactor(units, this.#units));
    this.#units = units;
    this.#fitted = undefined;
  }

  readonly #resized = (): void => {
    const { clientWidth: width, clientHeight: height } = this.#surfaces.top;
    this.#camera = { ...this.#camera, width, height };
    this.#refit();
  };

  readonly #restyled = (): void => {
    const now = readPalette(this.#surfaces.top);
    if (JSON.stringify(now) !== JSON.stringify(this.#palette)) this.#palette = now;
    this.invalidate();
  };

  readonly #draw = (): void => {
    if (this.#hasShown) this.#followUnits();
    else this.fit();
    this.#frame = undefined;
    const { grid, top } = this.#surfaces;
    const view = { camera: this.#camera, palette: this.#palette, pixelRatio: devicePixelRatio };
    if (view.camera.width === 0 || view.camera.height === 0) return;
    if (view.camera !== this.#gridView?.camera || view.palette !== this.#gridView.palette) {
      this.#gridView = view;
      const scene = sceneOn(grid, view);
      clear(scene);
      drawGrid(scene);
      // Says what was drawn, for scripts that drive the page, as does `data-sharp`.
      top.dataset.camera = JSON.stringify(view.camera);
    }
    const sharp = this.#sheets.map((sheet) => sheet.draw(view, this.#units)).every(Boolean);
    top.toggleAttribute("data-sharp", sharp);
    if (!sharp) this.invalidate();
    if (!this.overlay) return;
    const scene = sceneOn(top, view);
    clear(scene);
    scene.context.save();
    this.overlay(scene);
    scene.context.restore();
  };
}
