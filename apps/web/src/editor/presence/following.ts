import { createStore, type StoreApi } from "zustand/vanilla";
import { clampZoom, shiftInto } from "../../space/orbit.ts";
import { inSpace } from "../../space/state.ts";
import { spaceOrbit, spaceShading } from "../../space/view-state.ts";
import { type Camera, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { Presence } from "./presence-state.ts";

type Outlook = Pick<Presence, "view" | "space" | "following">;
type Presences = ReadonlyMap<number, Outlook>;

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
    this.destroy = editor.store.subscribe((now, before) => {
      if (this.#steering) return;
      const { camera } = now;
      if ([inSpace, spaceOrbit, spaceShading].some(({ read }) => read(now) !== read(before))) this.stop();
      else if (camera.width !== before.camera.width || camera.height !== before.camera.height) this.keepUp();
      // The hidden canvas is moved by panels, and not by the user.
      else if (!inSpace.read(now) && !sameView(camera, before.camera)) this.stop();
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
    const { view, space } = this.#outlookAtHead(leader) ?? {};
    if (!view) return;
    const editor = this.#editor;
    const { camera } = editor.state;
    const scale = Math.min(camera.width / view.width, camera.height / view.height);
    // By way of zoomBy, which keeps to the camera's limits.
    const fitted = {
      ...camera,
      x: view.x,
      y: view.y,
      zoom: zoomBy({ ...camera, zoom: 1 }, view.zoom * scale).zoom,
    };
    this.#steering = true;
    if (space) this.#showSpace(space, scale);
    else if (!sameView(fitted, camera)) editor.set({ camera: fitted });
    if (inSpace.read(editor.state) !== (space !== undefined)) {
      editor.setTool("select");
      inSpace.write(editor, space !== undefined);
    }
    this.#steering = false;
  }

  #showSpace({ shading, ...theirs }: NonNullable<Presence["space"]>, scale: number): void {
    const { state } = this.#editor;
    const orbit = {
      ...theirs,
      zoom: clampZoom(theirs.zoom * scale),
      shift: shiftInto(state.camera, state.insets),
    };
    if (JSON.stringify(orbit) !== JSON.stringify(spaceOrbit.read(state)))
      spaceOrbit.write(this.#editor, orbit);
    if (shading !== spaceShading.read(state)) spaceShading.write(this.#editor, shading);
  }

  /**
   * The view of whoever leads the chain of followers. A ring has none: if each fitted the next one's view
   * into a window of another shape, they would zoom out for ever.
   */
  #outlookAtHead(first: number): Outlook | undefined {
    const seen = new Set([this.#editor.doc.clientID]);
    for (let id = first; !seen.has(id); ) {
      seen.add(id);
      const outlook = this.#others.get(id);
      if (outlook?.following === undefined) return outlook;
      id = outlook.following;
    }
    return undefined;
  }
}

export function sameView(a: Camera, b: Camera): boolean {
  return a.x === b.x && a.y === b.y && a.zoom === b.zoom;
}
