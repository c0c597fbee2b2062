import type { Write } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { Awareness } from "y-protocols/awareness";
import { createStore, type StoreApi } from "zustand/vanilla";
import { extentOf } from "../../space/extent.ts";
import { inSpace, netSelection } from "../../space/state.ts";
import { spaceOrbit, spaceShading } from "../../space/view-state.ts";
import { type Box, boxAround } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { Following } from "./following.ts";
import {
  BUDGETS,
  browserId,
  fitting,
  fittingDraft,
  type Presence,
  presenceSchema,
} from "./presence-state.ts";
import { showSelections } from "./selected-by.ts";

const SHOWN = ["user", "browser", "selection", "points", "net", "marquee", "extent"] as const;
const SENT = ["draft", "selection", "selectedPoints", "marquee", "camera"] as const;
const SENT_SLICES = [inSpace, spaceOrbit, spaceShading, netSelection];
const SEND_EVERY_MS = 33;

export interface Teammate extends Pick<Presence, (typeof SHOWN)[number]> {
  /** A store of its own, so that a move wakes neither the canvas nor the panels. */
  readonly cursor: StoreApi<Point | undefined>;
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Tells the others what this person is doing, and shows what they are doing. */
export class Teammates {
  /** By Yjs client id. */
  readonly store: StoreApi<ReadonlyMap<number, Teammate>> = createStore(() => new Map());
  readonly following: Following;
  readonly browser: string;
  readonly #editor: EditorModel;
  readonly #awareness: Awareness;
  readonly #presences = new Map<number, Presence>();
  readonly #unsubscribe: () => void;
  #user: Teammate["user"];
  #cursor: Point | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #sentAt = -Infinity;

  constructor(editor: EditorModel, awareness: Awareness, { name, color }: Teammate["user"]) {
    this.#editor = editor;
    this.#awareness = awareness;
    this.#user = { name, color };
    this.browser = browserId(String(awareness.clientID));
    this.following = new Following(editor, this.#presences);
    this.following.leader.subscribe(() => this.#sendSoon());
    this.#unsubscribe = editor.store.subscribe((now, before) => {
      if (SENT.some((field) => now[field] !== before[field])) this.#sendSoon();
      if (SENT_SLICES.some(({ read }) => read(now) !== read(before))) this.#sendSoon();
    });
    awareness.on("change", this.#onChange);
    this.#receive([...awareness.getStates().keys()]);
    this.#send();
  }

  setUser({ name, color }: Teammate["user"]): void {
    this.#user = { name, color };
    this.#sendSoon();
  }

  setCursor(cursor: Point | undefined): void {
    this.#cursor = cursor;
    this.#sendSoon();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe();
    this.following.destroy();
    this.#awareness.off("change", this.#onChange);
  }

  #sendSoon(): void {
    this.#timer ??= setTimeout(
      () => this.#send(),
      Math.max(0, this.#sentAt + SEND_EVERY_MS - performance.now()),
    );
  }

  #send(): void {
    this.#timer = undefined;
    this.#sentAt = performance.now();
    const { selection, selectedPoints, marquee, camera, draft: writes } = this.#editor.state;
    const draft = fittingDraft(writes);
    this.#awareness.setLocalState({
      user: this.#user,
      browser: this.browser,
      cursor: this.#cursor,
      view: camera,
      ...this.#inSpace(),
      following: this.following.leader.getState(),
      selection: fitting(selection, BUDGETS.selection),
      points: fitting(selectedPoints.slice(0, 500), BUDGETS.points).map(({ shapeId, curveId, pointId }) => ({
        shapeId,
        curveId,
        pointId,
      })),
      marquee,
      draft,
      extent: draft.length < writes.length ? this.#extentOf(writes) : undefined,
    } satisfies Presence);
  }

  #inSpace(): Pick<Presence, "space" | "net"> {
    const { state } = this.#editor;
    if (!inSpace.read(state)) return {};
    const { shift: _, ...orbit } = spaceOrbit.read(state);
    const net = netSelection.read(state);
    return {
      space: { ...orbit, shading: spaceShading.read(state) },
      net:
        net && state.selection.includes(net.shapeId)
          ? {
              shapeId: net.shapeId,
              netId: net.netId,
              indices: fitting(net.indices.slice(0, 1000), BUDGETS.net),
            }
          : undefined,
    };
  }

  #extentOf(writes: readonly Write[]): Box {
    const corners = [...new Set(writes.map(({ path }) => path[1] as string))].flatMap((id): Point[] => {
      const shape = this.#editor.design.shape(id);
      const extent = shape && extentOf([shape]);
      return extent ? [extent.min, extent.max] : [];
    });
    return boxAround(corners);
  }

  readonly #onChange = (change: Record<"added" | "updated" | "removed", number[]>): void => {
    this.#receive([...change.added, ...change.updated, ...change.removed]);
  };

  #receive(clientIds: number[]): void {
    const known = this.store.getState();
    let changed: Map<number, Teammate> | undefined;
    for (const id of clientIds) {
      if (id === this.#awareness.clientID) continue;
      const before = this.#presences.get(id);
      const now = presenceSchema.safeParse(this.#awareness.getStates().get(id)).data;
      if (now) this.#presences.set(id, now);
      else this.#presences.delete(id);
      if (!same(now?.draft ?? [], before?.draft ?? [])) this.#editor.design.preview(id, now?.draft ?? []);
      const cursor = known.get(id)?.cursor ?? createStore(() => now?.cursor);
      if (!same(cursor.getState(), now?.cursor)) cursor.setState(now?.cursor, true);
      if (SHOWN.every((field) => same(now?.[field], before?.[field]))) continue;
      changed ??= new Map(known);
      if (now) changed.set(id, { ...now, cursor });
      else changed.delete(id);
    }
    if (changed) {
      this.store.setState(changed, true);
      showSelections(this.#editor, changed);
    }
    this.following.keepUp();
  }
}
