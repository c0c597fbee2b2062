import { Draft, History, LiveDesign, type PointRef, type ShapeView, type Write } from "@tautline/document";
import type * as Y from "yjs";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { ToolState } from "../tools/tool-state.ts";
import { startOf, type ToolId } from "../tools/tools.ts";
import type { Box } from "./box.ts";
import { type Camera, INITIAL_CAMERA } from "./camera.ts";

export interface EditorState {
  readonly camera: Camera;
  readonly readOnly: boolean;
  readonly tool: ToolId;
  readonly toolState: ToolState;
  readonly selection: readonly string[];
  readonly selectedPoint?: PointRef;
  readonly hoveredShape?: string;
  readonly hoveredPoint?: PointRef;
  readonly marquee?: Box;
  /** The writes of the unfinished gesture, which teammates see too. */
  readonly draft: readonly Write[];
  /** Rises whenever a shape or the undo history changes. */
  readonly revision: number;
}

/** All that one person's editor knows and does, apart from the page. Tools, commands and panels act on it. */
export class EditorModel {
  readonly doc: Y.Doc;
  readonly design: LiveDesign;
  readonly history: History;
  readonly store: StoreApi<EditorState>;
  /** Tells the user something in passing. */
  readonly notify: (message: string) => void;
  #draft: Draft | undefined;

  constructor(doc: Y.Doc, notify: (message: string) => void) {
    this.doc = doc;
    this.notify = notify;
    this.store = createStore<EditorState>(() => ({
      camera: INITIAL_CAMERA,
      readOnly: false,
      tool: "select",
      toolState: startOf("select", this),
      selection: [],
      draft: [],
      revision: 0,
    }));
    this.history = new History(doc, () => this.set({ revision: this.state.revision + 1 }));
    this.design = new LiveDesign(doc);
    this.design.subscribe((changes) => {
      const gone = new Set(changes.filter(({ after }) => !after).map(({ id }) => id));
      if (gone.size > 0) this.set({ selection: this.state.selection.filter((id) => !gone.has(id)) });
      this.set({ revision: this.state.revision + 1 });
      this.state.toolState.designChanged?.();
    });
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get selectedShapes(): ShapeView[] {
    return this.state.selection.flatMap((id) => this.design.shape(id) ?? []);
  }

  set(change: Partial<EditorState>): void {
    this.store.setState(change);
  }

  select(selection: readonly string[], selectedPoint?: PointRef): void {
    this.set({ selection, selectedPoint });
  }

  setTool(tool: ToolId): void {
    this.state.toolState.finish?.();
    this.set({ tool, hoveredShape: undefined, hoveredPoint: undefined });
    this.rest();
  }

  setReadOnly(readOnly: boolean): void {
    if (readOnly === this.state.readOnly) return;
    this.set({ readOnly, tool: "select" });
    this.rest();
  }

  enter(toolState: ToolState): void {
    this.set({ toolState });
  }

  /** Drops whatever gesture is unfinished, and puts the tool back in its first state. */
  rest(): void {
    this.set({ toolState: startOf(this.state.tool, this), marquee: undefined });
    this.#show(undefined);
  }

  /** Shows a frame of a gesture in place of the last one. If the edit throws, the last one stays. */
  preview(change: (draft: Draft) => void): void {
    if (this.state.readOnly) return;
    const draft = new Draft(this.doc);
    change(draft);
    this.#show(draft);
  }

  /** Ends the gesture by writing its last frame, as one undo step. */
  commit(): void {
    this.#draft?.commit();
    this.rest();
  }

  /** Makes an edit that has no gesture. */
  apply(change: (draft: Draft) => void): void {
    this.state.toolState.finish?.();
    this.preview(change);
    this.commit();
  }

  #show(draft: Draft | undefined): void {
    if (!draft && !this.#draft) return;
    this.#draft = draft;
    const writes = draft?.writes ?? [];
    this.set({ draft: writes });
    this.design.preview(this.doc.clientID, writes);
  }
}
