import { createStore, type StoreApi } from "zustand/vanilla";
import { type Camera, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { Presence } from "./presence-state.ts";

type Presences = ReadonlyMap<number, Pick<Presence, "view" | "following">>;

/** Keeps the camera on what a teammate sees, until one moves it oneself or they leave. */
export class Following {
  /** The Yjs client id of whoever is followed. */
  readonly leader: StoreApi<number | undefined> = createStore(() => undefined);
  readonly destroy: () => void;
  readonly #editor: EditorModel;
  readonly #others: Presences;
  #steering = false;

  constructor(editor: EditorModel, others: Presences) {
    this.#editor = editor;
    this.#others = others;
    this.destroy = editor.store.subscribe(({ camera }, { camera: before }) => {
      if (this.#steering || camera === before) return;
      if (camera.width !== before.width || camera.height !== before.height) this.keepUp();
      else if (!sameView(camera, before)) this.stop();
    });
  }

  start(clientId: number): void {
    this.leader.setState(clientId, true);
    this.keepUp();
  }

  stop(): void {
    this.leader.setState(undefined, true);
  }

  keepUp(): void {
    const leader = this.leader.getState();
    if (leader === undefined) return;
    if (!this.#others.has(leader)) this.stop();
    const view = this.#viewAtHead(leader);
    if (!view) return;
    const { camera } = this.#editor.state;
    const zoom = view.zoom * Math.min(camera.width / view.width, camera.height / view.height);
    // By way of zoomBy, which keeps to the camera's limits.
    const fitted = { ...camera, x: view.x, y: view.y, zoom: zoomBy({ ...camera, zoom: 1 }, zoom).zoom };
    if (sameView(fitted, camera)) return;
    this.#steering = true;
    this.#editor.set({ camera: fitted });
    this.#steering = false;
  }

  /**
   * The view of whoever leads the chain of followers. A ring has none: if each fitted the next one's view
   * into a window of another shape, they would zoom out for ever.
   */
  #viewAtHead(first: number): Presence["view"] {
    const seen = new Set([this.#editor.doc.clientID]);
    for (let id = first; !seen.has(id); ) {
      seen.add(id);
      const { following, view } = this.#others.get(id) ?? {};
      if (following === undefined) return view;
      id = following;
    }
    return undefined;
  }
}

export function sameView(a: Camera, b: Camera): boolean {
  return a.x === b.x && a.y === b.y && a.zoom === b.zoom;
}
