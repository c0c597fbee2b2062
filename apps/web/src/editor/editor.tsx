"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { toast } from "sonner";
import { inSpace } from "../space/state.ts";
import { ShadingBar } from "../space/view/shading-bar.tsx";
import type { Connection } from "../sync/connection.ts";
import { Canvas } from "./canvas/canvas.tsx";
import { ContextMenu } from "./chrome/context-menu.tsx";
import { Dialogs } from "./chrome/dialogs.tsx";
import { Frame } from "./chrome/frame.tsx";
import styles from "./editor.module.css";
import { EditorContext, useEditorValue } from "./editor-context.ts";
import { EmptyCanvas } from "./examples/empty-canvas.tsx";
import { EditorModel } from "./model/editor-model.ts";
import { Avatars } from "./presence/avatars.tsx";
import { type Teammate, Teammates } from "./presence/teammates.ts";

interface EditorProps {
  connection: Connection;
  user: Teammate["user"];
  readOnly: boolean;
  topLeft: ReactNode;
  topRight: ReactNode;
  /** Stands over the canvas and under the panels. */
  children: ReactNode;
}

function OverCanvas(): ReactNode {
  return useEditorValue(inSpace.read) ? <ShadingBar /> : <EmptyCanvas />;
}

export function Editor({ connection, user, readOnly, topLeft, topRight, children }: EditorProps): ReactNode {
  const [parts, setParts] = useState<{ editor: EditorModel; teammates: Teammates }>();
  // A new name must not rebuild the editor, which holds the undo history.
  const currentUser = useEffectEvent(() => user);

  useEffect(() => {
    const editor = new EditorModel(connection.doc, toast);
    const teammates = new Teammates(editor, connection.awareness, currentUser());
    setParts({ editor, teammates });
    // A draft is previewed under our client id, which changes with the session.
    let { clientID } = connection.doc;
    const unsubscribe = connection.subscribe(() => {
      if (clientID !== connection.doc.clientID) editor.design.preview(clientID, []);
      clientID = connection.doc.clientID;
    });
    return () => {
      unsubscribe();
      teammates.destroy();
      editor.design.destroy();
    };
  }, [connection]);

  useEffect(() => parts?.teammates.setUser(user), [parts, user]);

  useEffect(() => parts?.editor.setReadOnly(readOnly), [parts, readOnly]);

  if (!parts) return null;
  return (
    <EditorContext value={parts.editor}>
      <main className={styles.editor}>
        <Canvas teammates={parts.teammates} />
        {children}
        <Frame
          topLeft={topLeft}
          topRight={
            <>
              <Avatars teammates={parts.teammates} />
              {topRight}
            </>
          }
        >
          <OverCanvas />
        </Frame>
        <ContextMenu />
        <Dialogs />
      </main>
    </EditorContext>
  );
}
