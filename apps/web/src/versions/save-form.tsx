import { readDesign } from "@tautline/document";
import { type FormEvent, type ReactNode, useEffect, useRef } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { defineSlice } from "../editor/model/slice.ts";
import { Button } from "../ui/button.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLiveProject } from "../workspace/live-project.ts";
import { nameWanted, settle } from "./history-state.ts";
import { saveVersion, type VersionText } from "./version-api.ts";
import { VersionFields } from "./version-fields.tsx";
import styles from "./versions.module.css";

const BLANK: VersionText = { name: "", note: "" };

/** Outlasts the form, so that one can look at a version halfway through a note. */
const typed = defineSlice(BLANK);

export function SaveForm({ onSaved }: { onSaved: () => Promise<unknown> }): ReactNode {
  const editor = useEditor();
  const { api } = useLiveProject();
  const text = useEditorValue(typed.read);
  const wanted = useEditorValue(nameWanted.read);
  const nameField = useRef<HTMLInputElement>(null);
  const action = useAction();
  const begun = text.name !== "" || text.note !== "";

  useEffect(() => {
    if (!wanted) return;
    nameField.current?.focus();
    nameWanted.write(editor, false);
  }, [editor, wanted]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    settle(editor);
    action.run(async () => {
      // This tab's design, since the server may not have its last edits yet.
      await saveVersion(api, text, readDesign(editor.doc));
      // The next name may already be on its way in.
      if (typed.read(editor.state) === text) typed.write(editor, BLANK);
      await onSaved();
    });
  }

  return (
    <form className={styles.form} data-version-form onSubmit={submit}>
      <VersionFields
        text={text}
        onChange={(next) => typed.write(editor, next)}
        withNote={begun}
        nameRef={nameField}
      />
      <Button type="submit" variant="primary" disabled={action.pending || !text.name.trim()}>
        Save version
      </Button>
    </form>
  );
}
