"use client";

import { type ReactNode, useEffect, useState } from "react";
import { toast } from "sonner";
import type { Connection } from "../sync/connection.ts";
import { Panel } from "../ui/panel.tsx";
import { Canvas } from "./canvas/canvas.tsx";
import styles from "./editor.module.css";
import { EditorContext, useEditor, useEditorValue } from "./editor-context.ts";
import { Inspector } from "./inspector/inspector.tsx";
import { EditorModel } from "./model/editor-model.ts";
import { Avatars } from "./presence/avatars.tsx";
import { type Teammate, Teammates } from "./presence/teammates.ts";
import { Toolbar, ZoomBar } from "./toolbar.tsx";

interface EditorProps {
  connection: Connection;
  user: Teammate["user"];
  readOnly: boolean;
  topLeft: ReactNode;
  topRight: ReactNode;
}

function EmptyCanvas(): ReactNode {
  const { design } = useEditor();
  const shown = useEditorValue(({ tool }) => design.ids.length === 0 && tool === "select");
  const readOnly = useEditorValue((state) => state.readOnly);
  if (!shown) return null;
  return (
    <div className={styles.empty}>
      <h2>{readOnly ? "Nothing here yet" : "Draw a curve"}</h2>
      {readOnly ? (
        <p>Curves show here as they are drawn.</p>
      ) : (
        <p>
          Pick a pen below, or press <kbd>P</kbd>, and click to place control points. Then pull the curve taut
          or let it slack.
        </p>
      )}
    </div>
  );
}

export function Editor({ connection, user, readOnly, topLeft, topRight }: EditorProps): ReactNode {
  const [parts, setParts] = useState<{ editor: EditorModel; teammates: Teammates }>();
  const { name, color } = user;

  useEffect(() => {
    const editor = new EditorModel(connection.doc, toast);
    const teammates = new Teammates(editor, connection.awareness, { name, color });
    setParts({ editor, teammates });
    return () => {
      teammates.destroy();
      editor.design.destroy();
    };
  }, [connection, name, color]);

  useEffect(() => parts?.editor.setReadOnly(readOnly), [parts, readOnly]);

  if (!parts) return null;
  return (
    <EditorContext value={parts.editor}>
      <main className={styles.editor}>
        <Canvas teammates={parts.teammates} />
        <EmptyCanvas />
        <header className={styles.top}>
          <Panel className={styles.bar}>{topLeft}</Panel>
          <Panel className={styles.bar}>
            <Avatars teammates={parts.teammates} user={user} />
            {topRight}
          </Panel>
        </header>
        <Toolbar />
        <Inspector />
        <ZoomBar />
      </main>
    </EditorContext>
  );
}
