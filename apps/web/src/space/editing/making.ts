import { addShape, newShapeId } from "@tautline/document";
import type { EditorModel, EditorState } from "../../editor/model/editor-model.ts";
import type { ToolState } from "../../editor/tools/tool-state.ts";
import type { Recipe, Values } from "./recipes.ts";

/** New shapes that show, to teammates too, while their numbers are typed. Whatever else is done keeps them. */
export interface Making extends ToolState {
  readonly recipe: Recipe;
  readonly values: Values;
  readonly ids: readonly string[];
  /** Throws if the geometry refuses, and leaves the preview as it was. */
  change(name: string, value: number): void;
}

export function makingOf({ toolState }: EditorState): Making | undefined {
  return "recipe" in toolState ? (toolState as Making) : undefined;
}

export function startMaking(editor: EditorModel, recipe: Recipe): void {
  const ids: string[] = [];
  const { selection } = editor.state;

  function cancel(): void {
    editor.rest();
    editor.select(selection.filter((id) => editor.design.shape(id)));
  }

  function show(values: Values): void {
    const shapes = recipe.make(values);
    while (ids.length < shapes.length) ids.push(newShapeId());
    editor.preview((draft) => {
      for (const [index, shape] of shapes.entries()) addShape(draft, { ...shape, id: ids[index] });
    });
    const making: Making = {
      ...{ recipe, values, ids },
      cursor: "default",
      hint: "Type its dimensions. Enter keeps it, Escape cancels",
      change: (name, value) => show({ ...values, [name]: value }),
      finish() {
        editor.commit();
        editor.select(ids);
      },
      cancel,
      stepBack: cancel,
    };
    editor.enter(making);
  }

  show(Object.fromEntries(Object.entries(recipe.dimensions).map(([name, { value }]) => [name, value])));
  // Otherwise the panels would describe another shape than the one being made.
  editor.select([]);
}
