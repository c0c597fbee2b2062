import { type ReactNode, useEffect } from "react";
import { inSpace } from "../../space/state.ts";
import { runCommand } from "../commands/command.ts";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import type { Example } from "./example.ts";
import { galleryOpen } from "./example-commands.ts";
import styles from "./examples.module.css";
import { Gallery, GalleryDialog } from "./gallery.tsx";
import { insertExample } from "./insert-example.ts";
import { takeWishForSpace, wishForSpace } from "./opening.ts";

/** What an empty design shows, and the gallery of examples whenever it is asked for. */
export function EmptyCanvas(): ReactNode {
  const editor = useEditor();
  const empty = useEditorValue(({ tool }) => tool === "select" && editor.design.ids.length === 0);
  const readOnly = useEditorValue((state) => state.readOnly);
  const open = useEditorValue(galleryOpen.read);
  const close = (): void => galleryOpen.write(editor, false);

  useEffect(() => {
    if (takeWishForSpace() && editor.design.shapes.some(({ surface }) => surface))
      inSpace.write(editor, true);
  }, [editor]);

  function choose(example: Example): void {
    close();
    wishForSpace(false);
    insertExample(editor, example);
  }

  return (
    <>
      {empty && (
        <div className={styles.empty}>
          <h2>{readOnly ? "Nothing here yet" : "Draw a curve"}</h2>
          {readOnly ? (
            <p>Curves show here as they are drawn.</p>
          ) : (
            <>
              <p>
                Press <kbd>P</kbd> or pick a pen below, and click to place control points. Then press{" "}
                <kbd>U</kbd> and pull the curve taut.
              </p>
              <h3>Or start from an example</h3>
              <Gallery onChoose={choose} />
              <p className={styles.files}>
                <button type="button" onClick={() => runCommand(COMMANDS.importFiles, editor)}>
                  Import a file
                </button>
                , or drop one here: SVG, DXF or points.
              </p>
            </>
          )}
        </div>
      )}
      {open && !readOnly && <GalleryDialog title="Insert an example" onChoose={choose} onClose={close} />}
    </>
  );
}
