import type { Point } from "@tautline/geometry";
import type { Vec } from "../model/box.ts";
import { type Camera, INITIAL_CAMERA, toScreen } from "../model/camera.ts";
import styles from "./presence.module.css";
import type { Teammate } from "./teammates.ts";

/** The 2D camera, or where the 3D view shows a point: NaN if it does not. */
type Viewpoint = Camera | ((point: Point) => Vec);

interface Cursor {
  readonly element: HTMLElement;
  readonly position: Teammate["cursor"];
  readonly unsubscribe: () => void;
}

/** Named cursors, as elements that move by themselves, outside React and without a redraw of the canvas. */
export class Cursors {
  readonly #layer = document.createElement("div");
  readonly #cursors = new Map<number, Cursor>();
  #teammates: ReadonlyMap<number, Teammate> | undefined;
  #camera: Viewpoint = INITIAL_CAMERA;

  constructor(parent: HTMLElement) {
    parent.replaceChildren(this.#layer);
  }

  draw(teammates: ReadonlyMap<number, Teammate>, camera: Viewpoint): void {
    if (camera !== this.#camera) {
      this.#camera = camera;
      // A cursor is pinned to the design, so it must not trail behind a pan.
      for (const cursor of this.#cursors.values()) this.#place(cursor, false);
    }
    if (teammates === this.#teammates) return;
    this.#teammates = teammates;
    for (const [id, { element, position, unsubscribe }] of this.#cursors) {
      if (teammates.get(id)?.cursor === position) continue;
      unsubscribe();
      element.remove();
      this.#cursors.delete(id);
    }
    for (const [id, { cursor, user }] of teammates) {
      const { element } = this.#cursors.get(id) ?? this.#add(id, cursor);
      if (element.dataset.name !== user.name) element.dataset.name = user.name;
      element.style.setProperty("--teammate", user.color);
    }
  }

  dispose(): void {
    for (const { unsubscribe } of this.#cursors.values()) unsubscribe();
  }

  #add(id: number, position: Teammate["cursor"]): Cursor {
    const element = document.createElement("div");
    element.className = styles.cursor as string;
    element.dataset.testid = "cursor";
    const cursor: Cursor = {
      element,
      position,
      unsubscribe: position.subscribe(() => this.#place(cursor, true)),
    };
    this.#cursors.set(id, cursor);
    this.#place(cursor, false);
    return cursor;
  }

  #place({ element, position }: Cursor, glide: boolean): void {
    const point = position.getState();
    const camera = this.#camera;
    const pixel = point && (typeof camera === "function" ? camera(point) : toScreen(camera, point));
    if (!pixel || Number.isNaN(pixel[0])) {
      element.remove();
      return;
    }
    const [left, top] = pixel;
    element.toggleAttribute("data-glide", glide);
    element.style.transform = `translate(${left}px, ${top}px)`;
    if (!element.parentNode) this.#layer.append(element);
  }
}
