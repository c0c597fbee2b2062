"use client";

import { type ReactNode, useEffect, useState } from "react";
import { toast } from "sonner";
import type { Connection } from "../sync/connection.ts";
import { Panel } from "../ui/panel.tsx";
import { Canvas } from "./canvas/canvas.tsx";
import styles from "./editor.module.css";
import { EditorContext } from "./editor-context.ts";
import { EmptyCanvas } from "./examples/empty-canvas.tsx";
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
