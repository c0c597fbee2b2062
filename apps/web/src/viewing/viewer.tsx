import { RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { toast } from "sonner";
import type * as Y from "yjs";
import { EditorContext, useEditor, useEditorValue } from "../editor/editor-context.ts";
import { MatrixControl } from "../editor/parameters/matrix/matrix-control.tsx";
import { TensionControl } from "../editor/parameters/tension/tension-control.tsx";
import { SurfaceParameters } from "../space/panels/surface-parameters.tsx";
import { Button } from "../ui/button.tsx";
import { ShapeList, ShapeMenu } from "./shape-choice.tsx";
import { hasParameters, Trial, tried } from "./trial.ts";
import { TrialStage } from "./trial-stage.tsx";
import styles from "./viewer.module.css";

interface ViewerProps {
  /** Read, and never written. */
  source: Y.Doc;
  name: string;
  /** In a frame of somebody else's page. */
  embedded?: boolean;
  /** The header's contents. */
  children: ReactNode;
}

/** An embed's header floats over the drawing. */
const UNDER_HEADER = { top: 20 };

function Panel({ embedded, onReset }: { embedded: boolean; onReset: () => void }): ReactNode {
  const editor = useEditor();
  const anyShape = useEditorValue(({ selection }) => selection.length > 0);
  const changed = useEditorValue(tried.read);
  const adjustable = useEditorValue(() => editor.selectedShapes.some(hasParameters));
  if (!anyShape) return <p className={styles.empty}>Nothing is drawn here.</p>;
  return (
    <aside className={styles.panel} aria-label="Shapes and their parameters">
      {!embedded && (
        <div className={styles.shapes}>
          <h2>Shapes</h2>
          <ShapeList />
        </div>
      )}
      <div className={styles.choice}>
        <h2>Try the shape parameters</h2>
        <ShapeMenu />
        <Button size="small" variant="ghost" disabled={!changed} onClick={onReset}>
          <RotateCcw />
          Reset
        </Button>
      </div>
      <div className={styles.controls}>
        {!adjustable && <p className={styles.note}>This shape has no shape parameters to try.</p>}
        <TensionControl />
        <MatrixControl />
        <SurfaceParameters />
      </div>
      <p className={styles.promise}>Only you see what you try here. Nothing is saved.</p>
    </aside>
  );
}

/** A design to look at, whose shape parameters can be tried on a private copy. */
export function Viewer({ source, name, embedded = false, children }: ViewerProps): ReactNode {
  // Reset begins a new trial, with the selection of the last.
  const [start, setStart] = useState<{ selection?: readonly string[] }>({});
  const [trial, setTrial] = useState<Trial>();

  useEffect(() => {
    const made = new Trial(source, toast, start.selection);
    setTrial(made);
    return () => made.destroy();
  }, [source, start]);

  if (!trial) return null;
  return (
    <EditorContext value={trial.editor}>
      <main className={styles.viewer} data-embedded={embedded || undefined}>
        <title>{`${name} – Tautline`}</title>
        <header className={styles.header}>{children}</header>
        <div className={styles.drawing}>
          <TrialStage
            label={`Drawing of ${name}`}
            yieldsScrolling={embedded}
            insets={embedded ? UNDER_HEADER : undefined}
          />
        </div>
        <Panel embedded={embedded} onReset={() => setStart({ selection: trial.editor.state.selection })} />
      </main>
    </EditorContext>
  );
}
