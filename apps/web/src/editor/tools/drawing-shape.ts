import { addShape, EditError, newShapeId } from "@tautline/document";
import { type CurveSpec, GeometryError } from "@tautline/geometry";
import { unusedName } from "../curves/naming.ts";
import type { EditorModel } from "../model/editor-model.ts";

/** A curve, and the word that its shape is named by. */
export interface Drawn {
  readonly stem: string;
  readonly spec: CurveSpec;
}

/** The shape that a gesture is making. It is a draft, which teammates see, until it is kept. */
export class NewShape {
  readonly id = newShapeId();
  readonly #editor: EditorModel;
  /** Finding a free name walks the design, so it is done once for each stem. */
  readonly #names = new Map<string, string>();

  constructor(editor: EditorModel) {
    this.#editor = editor;
    // Selected only once it is kept, since the inspector cannot edit what is not in the document.
    editor.select([]);
  }

  /** Shows the curve in place of the last one. If it is refused, shows nothing and returns why. */
  show(make: () => Drawn | undefined): string | undefined {
    try {
      const drawn = make();
      this.#editor.preview((draft) => {
        if (drawn) addShape(draft, { id: this.id, name: this.#name(drawn.stem), curves: [drawn.spec] });
      });
      return undefined;
    } catch (error) {
      if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
      this.#editor.preview(() => {});
      return error.message;
    }
  }

  /** Ends the gesture. A curve is written as one undo step and selected; with none, the tool starts again. */
  keep(make: () => Drawn | undefined, { stayInTool = false } = {}): void {
    const editor = this.#editor;
    const problem = this.show(make);
    const made = editor.state.draft.length > 0;
    if (made && !stayInTool) editor.set({ tool: "select" });
    editor.commit();
    if (made) editor.select([this.id]);
    if (problem) editor.notify(`That cannot be drawn: ${problem}`);
  }

  #name(stem: string): string {
    const name = this.#names.get(stem) ?? unusedName(this.#editor.design, stem);
    this.#names.set(stem, name);
    return name;
  }
}
