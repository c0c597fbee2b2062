import { setStyle, transformShapes, type Units, unitFactor } from "@tautline/document";
import { runCommand } from "../../editor/commands/command.ts";
import { VIEW_COMMANDS } from "../../editor/commands/view-commands.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import type { Reading } from "../work/jobs.ts";

/** Such an SVG comes in unasked, since it is nearly always in pixels. Its report offers other units. */
export function wasTakenAsPixels({ format, design, notes }: Reading): boolean {
  return format === "svg" && design.units === "px" && notes.some(({ kind }) => kind === "assumed");
}

/** Scales the shapes as if their file had been in `units`. It is false if they cannot be edited any more. */
export function retakeIn(editor: EditorModel, ids: readonly string[], units: Units): boolean {
  const factor = unitFactor(units, "px");
  const shapes = editor.design.stacked(ids);
  const present = shapes.map(({ id }) => id);
  let done = false;
  const run = (): void => {
    editor.apply((draft) => {
      transformShapes(draft, present, [factor, 0, 0, factor, 0, 0]);
      for (const { id, style } of shapes) {
        if (style.strokeWidth) setStyle(draft, id, { strokeWidth: style.strokeWidth * factor });
      }
    });
    editor.select(present);
    VIEW_COMMANDS.zoomToSelection.run(editor);
    done = true;
  };
  if (present.length === 0 || editor.state.readOnly) editor.notify("These shapes cannot be changed now.");
  else runCommand({ label: "Change units", group: "Edit", run }, editor);
  return done;
}
