import { LIMITS } from "@tautline/document";
import type { ReactNode, Ref } from "react";
import { TextField } from "../ui/text-field.tsx";
import { NOTE_LENGTH, type VersionText } from "./version-api.ts";
import styles from "./versions.module.css";

interface VersionFieldsProps {
  text: VersionText;
  onChange: (text: VersionText) => void;
  withNote?: boolean;
  nameRef?: Ref<HTMLInputElement>;
}

export function VersionFields({ text, onChange, withNote = true, nameRef }: VersionFieldsProps): ReactNode {
  return (
    <>
      <TextField
        ref={nameRef}
        label="Version name"
        hideLabel
        placeholder="Name this version"
        required
        maxLength={LIMITS.nameLength}
        className={styles.field}
        value={text.name}
        onChange={(event) => onChange({ ...text, name: event.target.value })}
      />
      {withNote && (
        <textarea
          aria-label="Note"
          placeholder="What changed, and why (optional)"
          rows={3}
          maxLength={NOTE_LENGTH}
          className={styles.noteField}
          value={text.note}
          onChange={(event) => onChange({ ...text, note: event.target.value })}
        />
      )}
    </>
  );
}
