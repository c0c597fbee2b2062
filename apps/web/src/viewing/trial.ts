import { type CurveView, type ShapeView, setFlags } from "@tautline/document";
import * as Y from "yjs";
import { EditorModel } from "../editor/model/editor-model.ts";
import { isDrawn } from "../editor/model/shape-index.ts";
import { defineSlice } from "../editor/model/slice.ts";
import { whyFixed } from "../editor/parameters/fixed.ts";

/** Whether the reader has changed anything. */
export const tried = defineSlice(false);

function adjustableCurve(shape: ShapeView): CurveView | undefined {
  return shape.curves.find(({ curve }) => whyFixed(curve.spec) === undefined);
}

export function hasParameters(shape: ShapeView): boolean {
  return shape.surface !== undefined || adjustableCurve(shape) !== undefined;
}

export function chooseShape(
  editor: EditorModel,
  shape: ShapeView,
  curveId = adjustableCurve(shape)?.id,
): void {
  editor.state.toolState.finish?.();
  editor.set({ selection: [shape.id], activeCurveId: curveId });
}

/** A reader's private copy of a design. It follows its source, and nothing flows back. */
export class Trial {
  readonly editor: EditorModel;
  readonly #source: Y.Doc;
  #following = false;

  constructor(source: Y.Doc, notify: (message: string) => void, selection: readonly string[] = []) {
    this.#source = source;
    const doc = new Y.Doc();
    // Of two writes to one value the higher id's wins, so an author's later change replaces the reader's.
    doc.clientID = 0;
    this.editor = new EditorModel(doc, notify);
    this.editor.select(selection);
    this.#follow(Y.encodeStateAsUpdate(source));
    source.on("update", this.#follow);
    doc.on("update", () => {
      if (!this.#following) tried.write(this.editor, true);
    });
  }

  destroy(): void {
    this.#source.off("update", this.#follow);
    this.editor.design.destroy();
  }

  readonly #follow = (update: Uint8Array): void => {
    const { editor } = this;
    this.#following = true;
    Y.applyUpdate(editor.doc, update);
    // A lock guards against slips, and no slip here can do harm.
    const locked = editor.design.shapes.filter((shape) => shape.locked && isDrawn(shape)).map(({ id }) => id);
    if (locked.length > 0) setFlags(editor.doc, locked, { locked: false });
    this.#following = false;

    if (editor.onlyShape && isDrawn(editor.onlyShape)) return;
    const shapes = editor.design.shapes.filter(isDrawn);
    const first = shapes.find(hasParameters) ?? shapes[0];
    if (first) chooseShape(editor, first);
    else editor.select([]);
  };
}
