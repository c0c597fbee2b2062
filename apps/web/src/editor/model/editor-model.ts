import {
  type CurveRef,
  type CurveView,
  Draft,
  History,
  LiveDesign,
  type PointRef,
  type ShapeChange,
  type ShapeView,
  type Write,
} from "@tautline/document";
import type * as Y from "yjs";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { ToolState } from "../tools/tool-state.ts";
import { startOf, type ToolId } from "../tools/tools.ts";
import type { Box } from "./box.ts";
import { type Camera, INITIAL_CAMERA, type Insets } from "./camera.ts";
import { loadPreferences, type Preferences, savePreferences } from "./preferences.ts";

/** A curve as it is shown, which serves as a reference for edits too. */
export interface SelectedCurve extends CurveRef, CurveView {}

export interface EditorState {
  readonly preferences: Preferences;
  readonly camera: Camera;
  /** How much of each side of the canvas the panels cover. */
  readonly insets: Insets;
  readonly readOnly: boolean;
  readonly tool: ToolId;
  readonly toolState: ToolState;
  readonly selection: readonly string[];
  /** Control points of selected shapes, the last chosen last. */
  readonly selectedPoints: readonly PointRef[];
  /** Which of a shape's curves was last pointed at. */
  readonly activeCurveId?: string;
  readonly hoveredShape?: string;
  readonly hoveredPoint?: PointRef;
  readonly marquee?: Box;
  /** The writes of the unfinished gesture, which teammates see too. */
  readonly draft: readonly Write[];
  /** Rises whenever a shape or the undo history changes. */
  readonly revision: number;
  readonly slices: Readonly<Record<symbol, unknown>>;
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
      insets: { left: 0, right: 0, top: 0, bottom: 0 },
      readOnly: false,
      tool: "select",
      toolState: startOf("select", this),
      preferences: loadPreferences(),
      selection: [],
      selectedPoints: [],
      draft: [],
      revision: 0,
      slices: {},
    }));
    this.history = new History(doc, () => this.set({ revision: this.state.revision + 1 }));
    this.design = new LiveDesign(doc);
    this.design.subscribe((changes) => {
      this.set({ ...this.#selectionAfter(changes), revision: this.state.revision + 1 });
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

  /** The selected shape, if there is just one. */
  get onlyShape(): ShapeView | undefined {
    const [id, other] = this.state.selection;
    return id !== undefined && other === undefined ? this.design.shape(id) : undefined;
  }

  get selectedCurves(): SelectedCurve[] {
    return this.selectedShapes.flatMap((shape) => shape.curves.map((view) => selectedCurve(shape, view)));
  }

  /** The one curve that panels describe. It is the same object until its shape changes. */
  get activeCurve(): SelectedCurve | undefined {
    const shape = this.onlyShape;
    const view = shape?.curves.find(({ id }) => id === this.state.activeCurveId) ?? shape?.curves[0];
    return shape && view && selectedCurve(shape, view);
  }

  select(selection: readonly string[], selectedPoints: readonly PointRef[] = []): void {
    const activeCurveId = selectedPoints.at(-1)?.curveId ?? this.state.activeCurveId;
    this.set({ selection, selectedPoints, activeCurveId });
  }

  prefer(change: Partial<Preferences>): void {
    this.set({ preferences: { ...this.state.preferences, ...change } });
    savePreferences(this.state.preferences);
  }

  redraw(): void {
    this.set({});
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

  /** Leaves out the shapes and control points that have gone, and keeps each list's identity otherwise. */
  #selectionAfter(changes: readonly ShapeChange[]): Pick<EditorState, "selection" | "selectedPoints"> {
    const { selection, selectedPoints } = this.state;
    const anyGone = changes.some(({ after }) => !after);
    const touched = new Set(changes.map(({ id }) => id));
    const stillThere = selectedPoints.filter(({ shapeId, curveId, pointId }) => {
      if (!touched.has(shapeId)) return true;
      const view = this.design.shape(shapeId)?.curves.find(({ id }) => id === curveId);
      return view !== undefined && pointIdsOf(view).has(pointId);
    });
    return {
      selection: anyGone ? selection.filter((id) => this.design.shape(id)) : selection,
      selectedPoints: stillThere.length < selectedPoints.length ? stillThere : selectedPoints,
    };
  }

  #show(draft: Draft | undefined): void {
    if (!draft && !this.#draft) return;
    this.#draft = draft;
    const writes = draft?.writes ?? [];
    this.set({ draft: writes });
    this.design.preview(this.doc.clientID, writes);
  }
}

const selectedCurves = new WeakMap<CurveView, SelectedCurve>();

function selectedCurve(shape: ShapeView, view: CurveView): SelectedCurve {
  const selected = selectedCurves.get(view) ?? { ...view, shapeId: shape.id, curveId: view.id };
  selectedCurves.set(view, selected);
  return selected;
}

const pointIdSets = new WeakMap<CurveView, ReadonlySet<string>>();

function pointIdsOf(view: CurveView): ReadonlySet<string> {
  const ids = pointIdSets.get(view) ?? new Set(view.pointIds);
  pointIdSets.set(view, ids);
  return ids;
}
