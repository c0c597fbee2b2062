import { readDesign } from "@tautline/document";
import { type ReactNode, useEffect, useState } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { keepScripts } from "../offline/keep-pages.ts";
import { staged } from "../versions/history-state.ts";
import { titleOf } from "../versions/timeline.ts";
import { useVersionDesign } from "../versions/version-api.ts";
import { currentName, useLive, useLiveProject } from "../workspace/live-project.ts";
import { ExportDialog } from "./export/export-dialog.tsx";
import { exportOpen } from "./file-commands.ts";
import { Importer } from "./import/importer.tsx";
import { importIntoEditor } from "./import/into-editor.ts";
import { runJob } from "./work/run-job.ts";

/** Long enough not to compete with opening the project. */
const KEEP_AFTER_MS = 15_000;

/** Import and export, for the open project. */
export function EditorFiles({ mayEdit }: { mayEdit: boolean }): ReactNode {
  const editor = useEditor();
  const insets = useEditorValue((state) => state.insets);
  const readOnly = useEditorValue((state) => state.readOnly);
  const exporting = useEditorValue(exportOpen.read);

  useEffect(() => {
    if (!mayEdit) return;
    const keep = (): Promise<void> => keepScripts("files", () => runJob("listScripts", undefined));
    const timer = setTimeout(keep, KEEP_AFTER_MS);
    return () => clearTimeout(timer);
  }, [mayEdit]);

  const refusal = mayEdit
    ? "Go back to the live design to import"
    : "Only editors can import into this project";
  return (
    <>
      <Importer
        place={insets}
        invitation="Drop to import"
        refusal={readOnly ? refusal : undefined}
        onFiles={(files) => importIntoEditor(editor, files)}
      />
      {exporting && <ExportShown />}
    </>
  );
}

/** Exports the version that is being previewed, or else the design as it was when the dialog opened. */
function ExportShown(): ReactNode {
  const editor = useEditor();
  const live = useLiveProject();
  const name = useLive(live, "project", async () => (await live.api.get()).name).data ?? currentName(live);
  const [{ version, design, selection }] = useState(() => {
    const shown = staged.read(editor.state);
    if (shown && !shown.against) return { version: shown.version, selection: [] };
    return { design: readDesign(editor.doc), selection: editor.state.selection };
  });
  const fetched = useVersionDesign(version);
  return (
    <ExportDialog
      title={version ? `${name} – ${titleOf(version)}` : name}
      design={design ?? fetched.design}
      absence={version && !fetched.design ? (fetched.error?.message ?? "Loading…") : undefined}
      selection={selection}
      onClose={() => exportOpen.write(editor, false)}
    />
  );
}
