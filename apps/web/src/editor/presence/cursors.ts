import { type Camera, toScreen } from "../model/camera.ts";
import styles from "./presence.module.css";
import type { Teammate } from "./teammates.ts";

/** Named cursors, as elements that are moved outside React. */
export class Cursors {
  readonly #layer: HTMLElement;
  readonly #elements = new Map<number, HTMLElement>();

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  draw(teammates: ReadonlyMap<number, Teammate>, camera: Camera): void {
    for (const [id, element] of this.#elements) {
      if (teammates.get(id)?.cursor) continue;
      element.remove();
      this.#elements.delete(id);
    }
    for (const [id, { cursor, user }] of teammates) {
      if (!cursor) continue;
      const element = this.#elements.get(id) ?? this.#add(id);
      const [left, top] = toScreen(camera, cursor);
      if (element.dataset.name !== user.name) element.dataset.name = user.name;
      element.style.setProperty("--teammate", user.color);
      element.style.transform = `translate(${left}px, ${top}px)`;
    }
  }

  #add(id: number): HTMLElement {
    const element = document.createElement("div");
    element.className = styles.cursor as string;
    element.dataset.testid = "cursor";
    this.#elements.set(id, element);
    return this.#layer.appendChild(element);
  }
}
