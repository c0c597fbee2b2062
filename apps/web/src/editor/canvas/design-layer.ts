import type { LiveDesign, ShapeChange, ShapeView } from "@tautline/document";
import { type Box, boxAround, grow, type Vec } from "../model/box.ts";
import { type Camera, panBy, toDesign, toScreen, visibleBox } from "../model/camera.ts";
import { carryOutline, inkBox } from "../model/outline.ts";
import { countNear, isDrawn, shapesNear } from "../model/shape-index.ts";
import { Damage } from "./damage.ts";
import { clear, type Scene, sceneOn, type View } from "./scene.ts";
import { BLEED, drawShape } from "./shapes.ts";

/** A view is drawn afresh on every frame of a pan or zoom while it takes no more than this. */
const QUICK = { shapes: 400, milliseconds: 8 };
/** What a frame may spend on the next picture, while the camera moves and once it rests. */
const SLICE_MS = { moving: 4, resting: 10 };
const REST_MS = 100;
/** A picture that is scaled by more than this is replaced without waiting for the camera to rest. */
const MOST_STRETCH = 1.4;

/** A picture that is being drawn off the screen, a slice on each frame. */
interface NextPicture {
  readonly scene: Scene;
  /** From top to bottom, so the next to draw is the last. */
  readonly remaining: ShapeView[];
  readonly damage: Damage;
  spent: number;
}

function inView(camera: Camera): Box {
  return grow(visibleBox(camera), BLEED / camera.zoom);
}

/** Where on the screen the top left corner of a picture now belongs. */
function cornerOf(picture: Camera, camera: Camera): Vec {
  const [left, top] = toScreen(camera, [picture.x, picture.y]);
  const scale = camera.zoom / picture.zoom;
  return [left - (scale * picture.width) / 2, top - (scale * picture.height) / 2];
}

function coincide(picture: Camera, camera: Camera): boolean {
  return picture.zoom === camera.zoom && Math.hypot(...cornerOf(picture, camera)) < 0.01;
}

function sameSurface(a: View, b: View): boolean {
  const sameSize = a.camera.width === b.camera.width && a.camera.height === b.camera.height;
  return sameSize && a.pixelRatio === b.pixelRatio && a.palette === b.palette;
}

/**
 * The design's picture, kept from frame to frame. An edit repaints only the boxes that it touched. In a
 * crowded view a pan shifts the pixels and paints the edges, and a zoom scales them until a sharp picture is ready.
 */
export class DesignLayer {
  readonly #design: LiveDesign;
  readonly #canvas: HTMLCanvasElement;
  readonly #spare = document.createElement("canvas");
  #shown: Scene | undefined;
  #damage = new Damage();
  #next: NextPicture | undefined;
  #lastCost = 0;
  #lastMove: { camera?: Camera; at: number } = { at: 0 };

  constructor(design: LiveDesign, canvas: HTMLCanvasElement) {
    this.#design = design;
    this.#canvas = canvas;
  }

  note(changes: readonly ShapeChange[]): void {
    for (const { before, after } of changes) {
      for (const [index, { curve }] of after?.curves.entries() ?? []) {
        const old = before?.curves[index];
        if (old) carryOutline(old.curve, curve);
      }
      for (const shape of [before, after]) {
        if (!shape || !isDrawn(shape)) continue;
        const box = inkBox(shape);
        this.#damage.add(box);
        this.#next?.damage.add(box);
      }
    }
  }

  /** Has the next frame draw everything, as it must once the browser has dropped the pixels. */
  forget(): void {
    this.#shown = undefined;
  }

  /** Returns whether the picture is sharp. If not, it needs more frames. */
  draw(view: View): boolean {
    const { camera } = view;
    if (camera !== this.#lastMove.camera) this.#lastMove = { camera, at: performance.now() };
    let shown = this.#shown;
    if (!shown || !sameSurface(shown, view)) shown = this.#paintAll(view);
    else if (coincide(shown.camera, camera)) this.#next = undefined;
    else shown = this.#isQuick(camera) ? this.#paintAll(view) : this.#approach(shown, view);
    for (const box of this.#damage.take()) {
      const corners = [
        toScreen(shown.camera, [box.minX, box.minY]),
        toScreen(shown.camera, [box.maxX, box.maxY]),
      ];
      this.#repaint(shown, boxAround(corners, BLEED));
    }
    this.#shown = shown;
    const sharp = coincide(shown.camera, camera);
    const [left, top] = cornerOf(shown.camera, camera);
    this.#canvas.style.transform = sharp
      ? ""
      : `translate(${left}px, ${top}px) scale(${camera.zoom / shown.camera.zoom})`;
    return sharp;
  }

  #isQuick(camera: Camera): boolean {
    return this.#lastCost <= QUICK.milliseconds && countNear(this.#design, inView(camera)) <= QUICK.shapes;
  }

  #paintAll(view: View): Scene {
    const start = performance.now();
    const scene = sceneOn(this.#canvas, view);
    clear(scene);
    for (const shape of shapesNear(this.#design, inView(view.camera))) drawShape(scene, shape);
    this.#damage.take();
    this.#next = undefined;
    this.#lastCost = performance.now() - start;
    return scene;
  }

  /** Paints a box of the screen again, out to whole device pixels so that no seam shows. */
  #repaint(scene: Scene, { minX, minY, maxX, maxY }: Box): void {
    const { context, camera, pixelRatio } = scene;
    const left = Math.floor(Math.max(0, minX) * pixelRatio) / pixelRatio;
    const top = Math.floor(Math.max(0, minY) * pixelRatio) / pixelRatio;
    const right = Math.ceil(Math.min(camera.width, maxX) * pixelRatio) / pixelRatio;
    const bottom = Math.ceil(Math.min(camera.height, maxY) * pixelRatio) / pixelRatio;
    if (left >= right || top >= bottom) return;
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    context.clearRect(left, top, right - left, bottom - top);
    const box = boxAround(
      [toDesign(camera, [left, top]), toDesign(camera, [right, bottom])],
      BLEED / camera.zoom,
    );
    for (const shape of shapesNear(this.#design, box)) drawShape(scene, shape);
    context.restore();
  }

  /** Does one frame's share of bringing the picture to the view. */
  #approach(shown: Scene, view: View): Scene {
    const { camera } = view;
    const resting = performance.now() - this.#lastMove.at >= REST_MS;
    const stretch = Math.max(camera.zoom / shown.camera.zoom, shown.camera.zoom / camera.zoom);
    if (this.#next && (resting || stretch === 1) && !coincide(this.#next.scene.camera, camera)) {
      this.#next = undefined;
    }
    if (stretch === 1 && !resting) return this.#shift(shown, camera);
    if (resting || stretch > MOST_STRETCH) this.#next ??= this.#begin(view);
    const next = this.#next;
    if (!next) return shown;
    const start = performance.now();
    const deadline = start + (resting ? SLICE_MS.resting : SLICE_MS.moving);
    while (next.remaining.length > 0 && performance.now() < deadline) {
      drawShape(next.scene, next.remaining.pop() as ShapeView);
    }
    next.spent += performance.now() - start;
    if (next.remaining.length > 0) return shown;
    this.#copy(shown, this.#spare, [0, 0]);
    [this.#damage, this.#lastCost, this.#next] = [next.damage, next.spent, undefined];
    return { ...shown, camera: next.scene.camera };
  }

  #begin(view: View): NextPicture {
    const scene = sceneOn(this.#spare, view);
    clear(scene);
    const remaining = shapesNear(this.#design, inView(view.camera)).reverse();
    return { scene, remaining, damage: new Damage(), spent: 0 };
  }

  /** Moves the picture by whole device pixels, which does not blur it, and paints what that uncovers. */
  #shift(shown: Scene, camera: Camera): Scene {
    const { pixelRatio } = shown;
    const { width, height } = camera;
    const offset = cornerOf(shown.camera, camera).map((length) => Math.round(length * pixelRatio)) as Vec;
    const [right, down] = [offset[0] / pixelRatio, offset[1] / pixelRatio];
    if (right === 0 && down === 0) return shown;
    if (Math.abs(right) >= width || Math.abs(down) >= height) return this.#paintAll({ ...shown, camera });
    this.#copy(shown, this.#canvas, offset);
    const moved = { ...shown, camera: panBy(shown.camera, [right, down]) };
    const [minX, maxX] = right < 0 ? [width + right - 1, width] : [0, right];
    const [minY, maxY] = down < 0 ? [height + down - 1, height] : [0, down];
    this.#repaint(moved, { minX, maxX, minY: 0, maxY: height });
    this.#repaint(moved, { minX: 0, maxX: width, minY, maxY });
    return moved;
  }

  #copy({ context }: Scene, source: HTMLCanvasElement, offset: Vec): void {
    context.save();
    context.resetTransform();
    context.globalCompositeOperation = "copy";
    context.drawImage(source, ...offset);
    context.restore();
  }
}
